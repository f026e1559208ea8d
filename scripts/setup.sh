# Sourced by ./run and ./check, which set ROOT. Everything here prints to standard error, so that
# `./run solve --json` stays clean on its first run too.

VENV="$ROOT/.venv"
BIN="$VENV/bin"
[ -d "$VENV/Scripts" ] && BIN="$VENV/Scripts"

QT_LIBRARIES="libEGL.so.1 libGL.so.1 libglib-2.0.so.0 libdbus-1.so.3 libfontconfig.so.1 libX11-xcb.so.1
    libxkbcommon.so.0 libxkbcommon-x11.so.0 libxcb-cursor.so.0 libxcb-icccm.so.4 libxcb-image.so.0
    libxcb-keysyms.so.1 libxcb-randr.so.0 libxcb-render-util.so.0 libxcb-shape.so.0 libxcb-shm.so.0
    libxcb-sync.so.1 libxcb-xfixes.so.0 libxcb-xkb.so.1"
APT_PACKAGES="libegl1 libgl1 libglib2.0-0 libdbus-1-3 libfontconfig1 libx11-xcb1 libxkbcommon0 \
libxkbcommon-x11-0 libxcb-cursor0 libxcb-icccm4 libxcb-image0 libxcb-keysyms1 libxcb-randr0 \
libxcb-render-util0 libxcb-shape0 libxcb-shm0 libxcb-sync1 libxcb-xfixes0 libxcb-xkb1 fonts-dejavu-core"
DNF_PACKAGES="mesa-libEGL mesa-libGL glib2 dbus-libs fontconfig libX11-xcb libxcb libxkbcommon libxkbcommon-x11 \
xcb-util-cursor xcb-util-wm xcb-util-image xcb-util-keysyms xcb-util-renderutil dejavu-sans-fonts"
PACMAN_PACKAGES="libglvnd glib2 dbus fontconfig libx11 libxcb libxkbcommon libxkbcommon-x11 \
xcb-util-cursor xcb-util-wm xcb-util-image xcb-util-keysyms xcb-util-renderutil ttf-dejavu"

say() { printf '%s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null 2>&1; }

# Runs a command line as root where that needs no password; otherwise prints it and fails.
as_root() {
    if [ "$(id -u)" = 0 ]; then
        DEBIAN_FRONTEND=noninteractive sh -c "$1" >&2 && return
    elif has sudo && sudo -n true 2>/dev/null; then
        sudo -n env DEBIAN_FRONTEND=noninteractive sh -c "$1" >&2 && return
    fi
    say "Install them with:"
    say "    sudo sh -c '$1'"
    return 1
}

missing_qt_libraries() {
    local known library
    known=$(PATH="$PATH:/sbin:/usr/sbin" ldconfig -p 2>/dev/null) || return 0
    for library in $QT_LIBRARIES; do
        case "$known" in *"$library "*) ;; *) printf '%s ' "$library" ;; esac
    done
    if has apt-get && [ ! -d /usr/share/fonts/truetype/dejavu ]; then printf 'DejaVu'; fi
}

ensure_qt_libraries() {
    [ "$(uname -s)" = Linux ] || return 0
    local missing
    missing=$(missing_qt_libraries)
    [ -n "$missing" ] || return 0
    say "The window needs system libraries that are missing: $missing"
    if has apt-get; then
        as_root "apt-get update -q; apt-get install -qy --no-install-recommends $APT_PACKAGES"
    elif has dnf; then
        as_root "dnf install -y $DNF_PACKAGES"
    elif has pacman; then
        as_root "pacman -S --needed --noconfirm $PACMAN_PACKAGES"
    else
        say "Install them with your system's package manager."
        return 1
    fi
}

find_python() {
    local candidate
    for candidate in ${PYTHON:+"$PYTHON"} python3 python3.{14,13,12,11} python py; do
        if "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' >/dev/null 2>&1; then
            printf '%s' "$candidate"
            return
        fi
    done
    say "Sojourn needs Python 3.11 or later. Install it, or name it: PYTHON=/path/to/python $0"
    return 1
}

create_environment() {
    local python
    python=$(find_python) || return 1
    if ! "$python" -c 'import ensurepip' 2>/dev/null && has apt-get; then
        say "Python's venv packages are missing."
        as_root "apt-get update -q; apt-get install -qy $("$python" -c \
            'import sys; print("python%d.%d-venv" % sys.version_info[:2])')" || return 1
    fi
    "$python" -m venv --clear "$VENV" >&2 || return 1
    [ ! -d "$VENV/Scripts" ] || BIN="$VENV/Scripts"
}

# True when the set named $1 was installed from this folder and this pyproject.toml.
is_installed() { [ -x "$BIN/python" ] && [ "$(cat "$VENV/installed-$1" 2>/dev/null)" = "$(fingerprint)" ]; }
mark_installed() { fingerprint >"$VENV/installed-$1"; }
fingerprint() { printf '%s %s' "$ROOT" "$(cksum <"$ROOT/pyproject.toml")"; }

# Installs the project, with the extras in $1 if any.
install_project() {
    # An environment's scripts stop working when its folder is moved or its Python removed.
    "$BIN/pip" --version >/dev/null 2>&1 || create_environment || return 1
    say "Installing the dependencies of Sojourn${1:+ $1} into .venv (once; it takes a minute or two)…"
    (cd "$ROOT" && "$BIN/python" -m pip install --quiet --disable-pip-version-check --no-compile --editable ".${1:-}" >&2) ||
        return 1
    # pip would compile on one core, the libraries' own tests too. A file that fails here is a template.
    "$BIN/python" -m compileall -qq -j 0 -x '[/\\]tests[/\\]' "$VENV" >&2 || true
}
