# shellcheck shell=bash
# What every script here starts with. It moves to the top of the repository.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

fail() {
    echo "$0: $*" >&2
    exit 1
}

# need_packages GROUP...: makes sure of the Debian packages that .ci/packages lists for these
# groups. It changes the system only if CI is set, and otherwise stops with a list of what is missing.
need_packages() {
    local group listed package missing=() sudo=()
    for group in "$@"; do
        listed=$(awk -v group="$group" '$1 == group { $1 = ""; print }' .ci/packages)
        [[ -n $listed ]] || fail ".ci/packages has no group '$group'"
        for package in $listed; do
            [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
                [[ " ${missing[*]-} " == *" $package "* ]] || missing+=("$package")
        done
    done
    ((${#missing[@]})) || return 0
    if ! command -v apt-get >/dev/null; then
        echo "$0: this is not Debian, so make sure that you have the equivalents of: ${missing[*]}" >&2
        return 0
    fi
    [[ -n ${CI:-} ]] || fail "some packages are missing. Install them with
    sudo apt-get install ${missing[*]}
or set CI=true to let this script do it."
    ((EUID == 0)) || sudo=(sudo)
    local apt=("${sudo[@]}" env DEBIAN_FRONTEND=noninteractive
        apt-get -qq -o Acquire::Retries=3 -o DPkg::Lock::Timeout=600)
    # A source of packages that we do not need may be out of reach. The installation fails if it matters.
    "${apt[@]}" update || true
    "${apt[@]}" install --yes --no-install-recommends "${missing[@]}" >/dev/null
}

# Makes sure of rustfmt and clippy, by the same rule.
need_rust_linters() {
    local component
    for component in rustfmt clippy; do
        cargo "${component#rust}" --version >/dev/null 2>&1 && continue
        [[ -n ${CI:-} ]] || fail "$component is missing. Install it with: rustup component add $component"
        rustup component add "$component"
    done
}

# clippy ARGUMENT...: any warning fails. The tests' profile would spend most of the time on optimising
# the core's build script.
clippy() {
    cargo clippy --config profile.dev.package.ranluxpp.opt-level=0 "$@" -- -D warnings
}

# Arguments for Rust's tests. The statistical ones take minutes under an emulator or a sanitizer, and
# the known answers imply their result.
# shellcheck disable=SC2034
skip_statistics=(--skip _the_gap_test --skip all_numbers_fit)

# build_apart DIRECTORY: gives cargo that directory under target/, so that it waits for no other
# build. Nobody edits or debugs there, and without the data for either it builds a quarter faster.
# The README's commands never run in this way.
build_apart() {
    export CARGO_TARGET_DIR=$PWD/target/$1 CARGO_INCREMENTAL=0 CARGO_PROFILE_DEV_DEBUG=0
}

# have_rust_target TRIPLE: whether Rust has that target. If CI is set, rustup may try to add it.
have_rust_target() {
    compgen -G "$(rustc --print target-libdir --target "$1")/libcore-*.rlib" >/dev/null && return
    if [[ -n ${CI:-} && ! -e target/debian-rust/has-$1 ]] && timeout 90 rustup target add "$1" >&2; then
        return
    fi
    echo "$0: Rust lacks the target $1, which \`rustup target add\` installs." >&2
    return 1
}

# summarise LOG: the kernels that gave the recorded streams there, and all that was skipped.
summarise() {
    local text kernels lacking
    text=$(tr -d '\r' <"$1")
    kernels=$(sed -n 's/.*KERNEL \([^ ]*\) gave .*/\1/p' <<<"$text" | awk '!seen[$0]++' | xargs)
    lacking=$(sed -n 's/.*SKIPPED: .* the kernel \([^ ]*\)$/\1/p' <<<"$text" | awk '!seen[$0]++' | xargs)
    [[ -z $kernels ]] || echo "    kernels that ran: $kernels"
    [[ -z $lacking ]] || echo "    kernels that cannot run there: $lacking"
    sed -nE '/SKIPPED: .* the kernel [^ ]*$/d; s/.*(SKIPPED.*)/    \1/p
        s/^(test .* ignored)/    \1/p; s/^\s*(.*\((Skipped|Disabled)\))$/    \1/p' <<<"$text" |
        sed '/^    test result: /d' | sort -u
}
