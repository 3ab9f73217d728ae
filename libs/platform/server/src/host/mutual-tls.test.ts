import { copyFileSync } from 'node:fs';
import { bindService, connect, listen, tlsFromFiles } from '@doseg/grpc';
import { OPENSSL, createAuthority, describeWith, scratchFolder, startTokenIssuer, tlsSettingsOf } from '@doseg/testing';
import { expect, it, onTestFinished } from 'vitest';
import { forwarded, rawDefinitionOf } from './forward';
import { DETERMINE, GET_DATASET, START_JOB, answering, callAt, callOn, codeOf, hostOf } from './host.fixture';

describeWith([OPENSSL], 'TLS', () => {
  const scratch = scratchFolder();
  const [issue, issueElsewhere] = [createAuthority(scratch('ours')), createAuthority(scratch('theirs'))];
  const service = issue('doseg-terrain', { units: ['doseg-service'] });
  const { ca } = service;
  const foreign = { ...issueElsewhere('doseg-terrain', { units: ['doseg-service'] }), ca };
  const holding = (files) => ({ tls: tlsFromFiles(files) });

  async function secured(env = {}, launchers = answering(({ identity }) => identity), addresses = {}) {
    const host = await hostOf(launchers, { ...tlsSettingsOf(service), ...env }, { addresses });
    onTestFinished(host.stop);
    return host.address;
  }

  it("takes a caller's name and roles from its certificate", async () => {
    const address = await secured();
    const identity = { subject: 'doseg-terrain', roles: ['service'], verified: true };
    expect(await callAt(address, START_JOB, holding(service))).toMatchObject(identity);
    const licensing = holding(issue('licensing', { units: ['radio', 'doseg-editor'] }));
    expect(await callAt(address, GET_DATASET, licensing)).toMatchObject({ name: 'licensing', roles: ['editor'] });
    expect(await codeOf(callAt(address, DETERMINE, holding(service)))).toBe('forbidden');
    expect(await codeOf(callAt(address, GET_DATASET, holding(issue('no-role'))))).toBe('forbidden');
  });

  it("counts another authority's certificate as none", async () => {
    const address = await secured();
    expect(await codeOf(callAt(address, GET_DATASET, holding(foreign)))).toBe('unauthenticated');
    expect(await codeOf(callAt(address, GET_DATASET, holding({ ca })))).toBe('unauthenticated');
  });

  it('makes no connection without a certificate where one is required, nor in plain text', async () => {
    const address = await secured({ DOSEG_TLS_REQUIRE_CLIENT_CERT: 'true' });
    for (const options of [holding(foreign), holding({ ca }), {}]) {
      expect(await codeOf(callAt(address, GET_DATASET, options))).toBe('unavailable');
    }
    expect(await codeOf(callAt(address, GET_DATASET, holding(service)))).toBe('ok');
  });

  it('says so when only one end uses TLS', async () => {
    const plain = await hostOf({});
    onTestFinished(plain.stop);
    await expect(callAt(plain.address, GET_DATASET, holding({ ca }))).rejects.toThrow('it does not use TLS');
  });

  it('does not call a server that it cannot verify', async () => {
    const address = await secured();
    await expect(callAt(address, GET_DATASET, holding({}))).rejects.toThrow(/Cannot reach Doseg at .*certificate/);
    const misnamed = { ...holding(service), serverName: 'other.example' };
    await expect(callAt(address, GET_DATASET, misnamed)).rejects.toThrow(/other\.example/);
  });

  it('passes a call on to another process in the name of its caller', async () => {
    const issuer = await startTokenIssuer();
    onTestFinished(() => issuer.stop());
    const terrain = await secured({ ...issuer.settings, DOSEG_TLS_REQUIRE_CLIENT_CERT: 'true' });
    const front = async ({ connectAsService }) => ({
      services: forwarded('doseg.terrain', connectAsService('terrain')),
    });
    const address = await secured(issuer.settings, { front }, { terrain });
    const token = await issuer.token({ sub: 'planner', roles: ['reader'] });
    expect(await callAt(address, GET_DATASET, { ...holding({ ca }), token })).toMatchObject({ subject: 'planner' });
    expect(await codeOf(callAt(address, GET_DATASET, holding({ ca })))).toBe('unauthenticated');
  });

  it('takes up renewed certificates at both ends without a restart', async () => {
    const live = { ca: scratch('ca.crt'), cert: scratch('tls.crt'), key: scratch('tls.key') };
    const install = (files, parts = ['ca', 'cert', 'key']) =>
      parts.forEach((part) => copyFileSync(files[part], live[part]));
    install(service);
    const source = tlsFromFiles(live, 0);
    let caller;
    const noteCaller = (call, proceed) => ((caller = call.certificate.subject.CN), proceed(call));
    const server = await listen({ tls: { source, requireCertificate: true }, interceptors: [noteCaller] });
    const definition = { get: rawDefinitionOf('doseg.terrain.v1.TerrainService')[GET_DATASET] };
    server.add(bindService(definition, { get: () => Buffer.from('1') }));
    const connection = connect(server.address, { tls: source });
    onTestFinished(() => (connection.close(), server.stop()));

    const renewed = issueElsewhere('renewed');
    const callerAfter = async (parts) => (install(renewed, parts), await callOn(connection, GET_DATASET), caller);
    expect(await callerAfter([])).toBe('doseg-terrain');
    expect(await callerAfter(['cert'])).toBe('doseg-terrain');
    expect(await callerAfter(['key', 'ca'])).toBe('renewed');
  });

  it('names the file that is wrong', () => {
    expect(() => tlsFromFiles({ ...service, key: foreign.key })).toThrow(
      `${foreign.key}: it is not the unencrypted key of`,
    );
    expect(() => tlsFromFiles({ ca: service.key })).toThrow(`${service.key}: it is not a certificate`);
    expect(() => tlsFromFiles({ ca: scratch('absent') })).toThrow('there is no such file');
  });
});
