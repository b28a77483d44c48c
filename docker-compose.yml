# Put POSTGRES_PASSWORD and LEDGER_ADMIN_KEY in a file named .env, then: docker compose up --build
# Any other LEDGER_ or OTEL_ variable in that file reaches the service too.
services:
  database:
    image: postgres:17
    user: postgres
    restart: unless-stopped
    environment:
      POSTGRES_USER: ledger
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD, in letters and digits}
      POSTGRES_INITDB_ARGS: --data-checksums
    volumes:
      - ledger-data:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that sets up a new volume listens only on its socket.
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "ledger"]
      interval: 5s
      retries: 12

  ledger:
    build:
      context: .
      dockerfile: ops/Dockerfile
    restart: unless-stopped
    depends_on:
      database:
        condition: service_healthy
    env_file: .env
    environment:
      LEDGER_DATABASE: ${LEDGER_DATABASE:-Host=database;Database=ledger;Username=ledger;Password=${POSTGRES_PASSWORD}}
      LEDGER_ADMIN_KEY: ${LEDGER_ADMIN_KEY:?Set LEDGER_ADMIN_KEY to a long random text}
    ports:
      - 127.0.0.1:5080:8080
    cap_drop: [ALL]
    healthcheck:
      test: ["CMD", "dotnet", "/app/Ledger.Service.dll", "health", "--url", "http://127.0.0.1:8080"]
      interval: 10s
      start_period: 30s

volumes:
  ledger-data:
