# Source this file, then call install_actionlint. The tests check GitHub workflows with it.

install_actionlint() {
  local prefix=/opt/actionlint
  [ -w /opt ] || prefix="$HOME/.cache/actionlint"
  command -v actionlint >/dev/null && return
  [ -x "$prefix/bin/actionlint" ] || micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge actionlint || return
  PATH="$PATH:$prefix/bin"
}
