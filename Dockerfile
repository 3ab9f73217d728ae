# One image for every service: `doseg serve NAME`. `npm run check:image` builds it with buildah, and calculates in it.
FROM node:24-bookworm-slim AS build
WORKDIR /build
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY buf.yaml buf.gen.yaml nx.json tsconfig.base.json ./
COPY tools/build tools/build
COPY proto proto
COPY libs libs
COPY apps apps
RUN npm run build

FROM node:24-bookworm-slim AS dependencies
WORKDIR /build
COPY package.json package-lock.json .npmrc ./
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund
RUN find node_modules -type f \( -name '*.map' -o -name '*.ts' -o -name '*.mts' -o -name '*.cts' \) -delete
# The mount point of the data, so that a new volume belongs to the user.
RUN mkdir data

FROM node:24-bookworm-slim
WORKDIR /app
COPY --from=dependencies /build/node_modules node_modules
COPY --from=dependencies --chown=1000:1000 /build/data /data
COPY --from=build /build/package.json ./
COPY --from=build /build/dist dist
ENV NODE_ENV=production DOSEG_DATA=/data
USER 1000:1000
EXPOSE 50051 8080
ENTRYPOINT ["node", "/app/dist/doseg.js"]
CMD ["--help"]
