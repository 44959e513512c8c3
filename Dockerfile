FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm pack && tar -xzf heatloom-*.tgz

# The packed files, with the locked versions of the runtime dependencies and no embedded PostgreSQL.
FROM node:22-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --omit=dev --omit=optional --ignore-scripts && npm cache clean --force
COPY --from=build /source/package ./
USER node
EXPOSE 4000
ENTRYPOINT ["node", "/app/dist/cli/main.js"]
CMD ["serve"]
