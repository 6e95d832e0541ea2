# Sourced by the other scripts: installs Debian's packages where it can, and otherwise says what to install.

has() { command -v "$1" >/dev/null 2>&1; }

install_packages() {
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo -n)
  echo "Installing $* ..." >&2
  if has apt-get && "${as_root[@]}" apt-get update -qq &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >&2; then
    return
  fi
  echo "Could not install $*. Install these packages, or your system's equivalents, and run this again." >&2
  exit 1
}

require_java() {
  has javac && has mvn || install_packages default-jdk-headless maven
}

require_browser() {
  has chromium && has chromedriver || install_packages chromium chromium-driver
}
