# shellcheck shell=bash
# Sourced by the scripts beside it. Sets $root and $venv, and makes sure that $venv is up to date.
# PYTHON= picks the interpreter, and HYBRID_VENV= puts the venv somewhere other than .venv.

root=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd -P)
venv=$(realpath -ms -- "${HYBRID_VENV:-$root/.venv}")

find_python() {
    local name names=(python3 python3.{11..19} python)
    [[ -z ${PYTHON:-} ]] || names=("$PYTHON")
    for name in "${names[@]}"; do
        if "$name" -c 'import sys; sys.exit(sys.version_info < (3, 11))' </dev/null &>/dev/null; then
            echo "$name"
            return
        fi
    done
    echo "setup: found no Python 3.11 or later. Install one, or name it: PYTHON=/path/to/python3 $0" >&2
    return 2
}

is_on_the_chosen_python() {
    local is_same='import os, sys; sys.exit(not os.path.samefile(sys.executable, sys.argv[1]))'
    [[ -z ${PYTHON:-} ]] || "$PYTHON" -c "$is_same" "$venv/bin/python" </dev/null &>/dev/null
}

# The path counts too: a moved or copied .venv still points at the old checkout.
stamp="$(cat "$root/pyproject.toml" "$root/requirements.lock" | cksum) $root"
if [[ ! -x $venv/bin/python || ! -f $venv/stamp || $(<"$venv/stamp") != "$stamp" ]] || ! is_on_the_chosen_python; then
    python=$(find_python) || exit
    "$python" "$root/scripts/setup_venv.py" "$venv" "$stamp" </dev/null >&2 || exit
else
    "$venv/bin/python" "$root/scripts/compiled.py" </dev/null >&2 || exit
fi
