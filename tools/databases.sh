#!/usr/bin/env bash
# Starts or stops throwaway PostgreSQL, MariaDB and MySQL servers for the tests. They listen on Unix sockets only.
set -euo pipefail
home=${MDA_DATABASES:-/tmp/mdakit-databases}
declare -A postgres_bin=(
  [postgresql]=$(ls -d /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
  [postgresql18]=${MDA_POSTGRESQL18:-/var/tmp/mdakit-postgresql18}/bin
)
declare -A postgres_port=([postgresql]=5432 [postgresql18]=5418)
mysql_bin=${MDA_PROGRAMS:-$HOME/.cache/mdakit}/mysql/bin

# PostgreSQL refuses to run as root.
as_postgres() { if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi; }
admin_mariadb() { mariadb-admin --no-defaults -S "$home/mariadb.sock" -u root "$@"; }
admin_mysql() { "$mysql_bin/mysqladmin" --no-defaults -S "$home/mysql.sock" -u root "$@"; }

wait_for() {
  for _ in $(seq 200); do
    "admin_$1" ping >/dev/null 2>&1 && return
    sleep 0.3
  done
  cat "$home/$1.log" >&2
  exit 1
}

start_postgres() {
  as_postgres "${postgres_bin[$1]}/initdb" -D "$home/$1" -U postgres -A trust -E UTF8 --locale=C.UTF-8 -N >/dev/null
  as_postgres "${postgres_bin[$1]}/pg_ctl" -D "$home/$1" -l "$home/$1.log" -w start \
    -o "-k $home -p ${postgres_port[$1]} -c listen_addresses= -c fsync=off -c max_locks_per_transaction=1024" >/dev/null
}

start_postgresql() { start_postgres postgresql; }
start_postgresql18() { start_postgres postgresql18; }

start_mariadb() {
  mariadb-install-db --no-defaults --datadir="$home/mariadb" --auth-root-authentication-method=normal --skip-test-db >/dev/null
  setsid mariadbd --no-defaults --user="$(id -un)" --datadir="$home/mariadb" --socket="$home/mariadb.sock" --skip-networking \
    --character-set-server=utf8mb4 --innodb-flush-log-at-trx-commit=0 --innodb-file-per-table=0 >"$home/mariadb.log" 2>&1 </dev/null &
  wait_for mariadb
}

start_mysql() {
  [ -x "$mysql_bin/mysqld" ] || { echo "MySQL is missing. Run tools/install-test-programs.sh." >&2 && exit 1; }
  local server=("$mysql_bin/mysqld" --no-defaults --user="$(id -un)" --datadir="$home/mysql" --innodb-flush-method=nosync)
  "${server[@]}" --initialize-insecure >"$home/mysql.log" 2>&1 || { cat "$home/mysql.log" >&2 && exit 1; }
  # The binary log stays on, as it is by default: MySQL refuses some statements only then.
  setsid "${server[@]}" --socket="$home/mysql.sock" --skip-networking --mysqlx=OFF --performance-schema=OFF --sync-binlog=0 \
    --innodb-flush-log-at-trx-commit=0 --innodb-doublewrite=OFF --innodb-file-per-table=0 >>"$home/mysql.log" 2>&1 </dev/null &
  wait_for mysql
}

stop() {
  if [[ $1 = postgresql* ]]; then
    [ ! -d "$home/$1" ] || as_postgres "${postgres_bin[$1]}/pg_ctl" -D "$home/$1" -m immediate stop >/dev/null 2>&1 || true
    rm -f "$home/.s.PGSQL.${postgres_port[$1]}"*
  else
    [ ! -S "$home/$1.sock" ] || "admin_$1" shutdown 2>/dev/null || true
  fi
  rm -rf "${home:?}/$1" "$home/$1.log" "$home/$1".sock*
}

usage() { echo "usage: $0 start|stop [postgresql|postgresql18|mariadb|mysql]..." >&2 && exit 2; }

action=${1:-}
[[ $action =~ ^(start|stop)$ ]] || usage
shift
[ $# -gt 0 ] || set -- postgresql postgresql18 mariadb mysql
for server; do [[ $server =~ ^(postgresql|postgresql18|mariadb|mysql)$ ]] || usage; done
for server; do
  stop "$server"
  [ "$action" = start ] || continue
  mkdir -p "$home"
  chmod 1777 "$home"
  "start_$server"
done
