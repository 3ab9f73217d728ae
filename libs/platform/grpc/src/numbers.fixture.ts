/** A service of JSON messages, with each kind of call. */
const rpc = (name, requestStream, responseStream) => {
  const [encode, decode] = [(value) => Buffer.from(JSON.stringify(value)), (bytes) => JSON.parse(bytes)];
  const codec = { requestSerialize: encode, responseSerialize: encode, requestDeserialize: decode };
  return { path: `/test.Numbers/${name}`, requestStream, responseStream, ...codec, responseDeserialize: decode };
};
export const Numbers = {
  halve: rpc('Halve', false, false),
  count: rpc('Count', false, true),
  sum: rpc('Sum', true, false),
  wait: rpc('Wait', false, false),
  whoAmI: rpc('WhoAmI', false, false),
};
