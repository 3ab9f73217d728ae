// Excel's "CSV (MS-DOS)" in Slovenia, and in Italy and Austria. TextDecoder knows neither.
const CP852_UPPER_HALF =
  'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0';
const CP850_UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

/** The bytes of č, š, ž, Č, Š and Ž in each code page that Slovenian files come in, the likeliest page first. */
const SLOVENIAN_LETTERS = {
  'windows-1250': [0xe8, 0x9a, 0x9e, 0xc8, 0x8a, 0x8e],
  'iso-8859-2': [0xe8, 0xb9, 0xbe, 0xc8, 0xa9, 0xae],
  cp852: [0x9f, 0xe7, 0xa7, 0xac, 0xe6, 0xa6],
};

/** Windows-1250, unless another code page makes more of the bytes Slovenian letters. */
export function likeliestCodePage(bytes: Uint8Array): string {
  const counts = new Uint32Array(256);
  for (const byte of bytes) counts[byte]++;
  // 0xE6 is also the ć of Windows-1250, so it proves nothing.
  counts[0xe6] = 0;
  const scores = Object.entries(SLOVENIAN_LETTERS).map(([name, letters]) => ({
    name,
    score: letters.reduce((sum, letter) => sum + counts[letter], 0),
  }));
  return scores.reduce((best, next) => (next.score > best.score ? next : best)).name;
}

/** Throws on an encoding that is not known, and on bytes that are not valid in it. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const dos = /^(?:cp|ibm)-?(85[02])$/i.exec(encoding)?.[1];
  if (dos === undefined) {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node.js 20 reads Windows-1252 as ISO 8859-1, which has no š, ž or ’.
    return decoder.decode(bytes, { stream: decoder.encoding === 'windows-1252' });
  }
  const upperHalf = dos === '852' ? CP852_UPPER_HALF : CP850_UPPER_HALF;
  const units = new Uint16Array(bytes).map((byte) => (byte < 128 ? byte : upperHalf.charCodeAt(byte - 128)));
  return new TextDecoder('utf-16le').decode(units);
}
