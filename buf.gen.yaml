version: v2
clean: true
plugins:
  - local: [node, node_modules/ts-proto/protoc-gen-ts_proto]
    out: libs/platform/api/src/generated
    strategy: all
    opt:
      - outputServices=grpc-js
      - env=node
      - oneof=unions-value
      - esModuleInterop=true
      - exportCommonSymbols=false
      - useExactTypes=false
      - unrecognizedEnum=false
      - enumsAsLiterals=true
      - removeEnumPrefix=true
