"""Sets an FM station's power, waits for the evaluations, and lists the stations that depart from their legal area.

docs/integrators/api.md says how to generate the doseg modules from the .proto files.
    PYTHONPATH=generated python3 examples/grpc_client.py 127.0.0.1:50051 STATION_ID ERP_KW
"""

import os
import sys
import uuid
from pathlib import Path

import grpc
from doseg.registry.v1 import registry_pb2, registry_pb2_grpc


def open_channel(address):
    authority = os.environ.get("DOSEG_TLS_CA_FILE")
    if authority is None:
        return grpc.insecure_channel(address)
    return grpc.secure_channel(address, grpc.ssl_channel_credentials(Path(authority).read_bytes()))


def set_power(registry, call, station_id, erp_kw):
    record = registry.GetStation(registry_pb2.GetStationRequest(station_id=station_id), **call).status.record
    if record.station.WhichOneof("band") != "fm":
        sys.exit(f"{station_id} is not an FM station.")
    record.station.fm.erp_kw = erp_kw
    # The etag refuses the write if somebody else was first. With the same key, it is safe to send again.
    request = registry_pb2.UpdateStationRequest(
        station=record.station, etag=record.etag, reason="Example", idempotency_key=str(uuid.uuid4())
    )
    receipt = registry.UpdateStation(request, **call).receipt
    for progress in registry.AwaitCurrent(registry_pb2.AwaitCurrentRequest(sequence=receipt.sequence), **call):
        print(f"{progress.pending} to evaluate", file=sys.stderr)


def departures(registry, call):
    request = registry_pb2.ListStationsRequest(departed=True)
    while True:
        page = registry.ListStations(request, **call)
        yield from page.stations
        if not page.next_page_token:
            return
        request.page_token = page.next_page_token


def main(address, station_id, erp_kw):
    metadata = [("doseg-actor", "example")]
    if token := os.environ.get("DOSEG_TOKEN"):
        metadata.append(("authorization", f"Bearer {token}"))
    call = {"metadata": metadata, "timeout": 600}

    with open_channel(address) as channel:
        registry = registry_pb2_grpc.RegistryServiceStub(channel)
        try:
            set_power(registry, call, station_id, float(erp_kw))
            for status in departures(registry, call):
                lost, gained = status.difference.lost.area_km2, status.difference.gained.area_km2
                print(f"{status.record.station.id} lost {lost:.2f} km², gained {gained:.2f} km²")
        except grpc.RpcError as error:
            sys.exit(f"{error.code().name}: {error.details()}")


if __name__ == "__main__":
    main(*sys.argv[1:])
