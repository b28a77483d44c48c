# Shared by the scripts beside it, which set $root. Everything here writes to standard error.
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1

# Installs Debian packages where that needs no password, and otherwise prints the command that does.
install() {
  if command -v apt-get >/dev/null; then
    if [ "$(id -u)" = 0 ]; then as=env; elif sudo -n true 2>/dev/null; then as="sudo -n env"; else as=; fi
    if [ -n "$as" ]; then
      echo "Installing $*…" >&2
      $as apt-get update -qq >&2 || true
      $as DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null && return
    fi
  fi
  echo "This needs $*. Install with: sudo apt-get install -y $*" >&2
  return 1
}

need_postgres() {
  [ -z "${LEDGER_POSTGRES_BIN:-}" ] || return 0
  for program in /usr/lib/postgresql/*/bin/initdb /usr/pgsql-*/bin/initdb /opt/homebrew/opt/postgresql*/bin/initdb "$(command -v initdb || true)"; do
    [ ! -x "$program" ] || return 0
  done
  install postgresql
}

# need PROGRAM PACKAGE
need() {
  command -v "$1" >/dev/null || install "$2"
}

# Publishes a Release build to artifacts/app, unless it is newer than every source.
publish() {
  command -v dotnet >/dev/null || { echo "This needs the .NET 10 SDK: https://dot.net" >&2; return 1; }
  mkdir -p "$root/artifacts"
  (
    # Two commands started together must not build into one folder at once.
    if command -v flock >/dev/null; then flock 9; fi
    stamp="$root/artifacts/app/published"
    if [ ! -f "$stamp" ] || [ -n "$(find "$root/src" "$root/ops/examples" "$root/ops/riders" "$root/Directory.Build.props" -newer "$stamp" | head -n 1)" ]; then
      echo "Building the ledger…" >&2
      dotnet publish "$root/src/Ledger.Service" -c Release -o "$root/artifacts/app" -v quiet --disable-build-servers >&2 9>&- </dev/null || exit 1
      touch "$stamp"
    fi
  ) 9>"$root/artifacts/publish.lock"
}
