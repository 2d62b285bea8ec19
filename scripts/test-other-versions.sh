#!/usr/bin/env bash
# Runs the tests on Node 24 against Debian's PostgreSQL 15. Arguments go to `npm test`.
set -euo pipefail
cd "$(dirname "$0")/.."

bin=/usr/lib/postgresql/15/bin
[[ -x $bin/initdb ]] || { apt-get update && apt-get install -y postgresql-15; }

# In /tmp, since PostgreSQL's user may be unable to reach TMPDIR.
cluster=$(mktemp -d /tmp/graceline-postgres-XXXXXX)
tools=$(mktemp -d)

# PostgreSQL refuses to run as root.
as_owner=()
if ((EUID == 0)); then
  chown postgres "$cluster"
  as_owner=(setpriv --reuid postgres --regid postgres --clear-groups)
fi
postgres() { (cd "$cluster" && "${as_owner[@]}" "$bin/$1" --pgdata data "${@:2}"); }

clean_up() {
  [[ ! -f $cluster/data/postmaster.pid ]] || postgres pg_ctl --silent --mode immediate stop || true
  rm -rf "$cluster" "$tools"
}
trap clean_up EXIT
trap 'exit 130' INT
trap 'exit 143' TERM HUP

if command -v micromamba >/dev/null; then
  micromamba create --quiet --yes --prefix "$tools/conda" --channel conda-forge nodejs=24
  ln -s "$tools/conda/bin/node" "$tools/node"
  export PATH=$tools:$PATH
else
  # The package `node` only fetches this one, by an install script that npm may skip.
  build=node-$(node -p 'process.platform + "-" + process.arch')
  npm install --prefix "$tools" --no-audit --no-fund --loglevel error "$build@24"
  export PATH=$tools/node_modules/$build/bin:$PATH
fi
[[ $(node --version) == v24.* ]] || { echo 'Node 24 was not installed' >&2 && exit 1; }

password=$(node -p 'crypto.randomUUID()')
port=$(node -e 'const server = net.createServer().listen(0, "127.0.0.1", () => {
  console.log(String(server.address().port));
  server.close();
})')
echo "$password" >"$cluster/password"
chmod a+r "$cluster/password"
postgres initdb --username graceline --pwfile password --auth scram-sha-256 \
  --encoding UTF8 --locale C.UTF-8 --no-sync >/dev/null
postgres pg_ctl --silent --log server.log start --options \
  "-h 127.0.0.1 -p $port -c unix_socket_directories= -c max_connections=400 -c fsync=off" ||
  { cat "$cluster/server.log" >&2 && exit 1; }

[[ ${1-} == --mode ]] || set -- --mode whole "$@"
echo "Node $(node --version), $("$bin/postgres" --version)"
GRACELINE_TEST_DATABASE_URL=postgres://graceline:$password@127.0.0.1:$port/postgres npm test -- "$@"
