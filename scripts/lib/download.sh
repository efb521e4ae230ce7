# shellcheck shell=bash disable=SC2154
# Downloads published archives, checks them against their sums and installs them.

# Gives up after 10 s without a connection or without progress. Only a mirror's own address can be
# plain HTTP: a redirect cannot.
fetch() {
  have curl || { can_apt && apt_install curl ca-certificates; } || return 1
  curl --proto '=https,http' --proto-redir '=https' --fail --silent --show-error --location \
    --connect-timeout 10 --speed-limit 1000 --speed-time 10 "$@"
}

sha256() { if have sha256sum; then sha256sum; else shasum -a 256; fi <"$1" | cut -d' ' -f1; }

# published_sum NAME SUMS_FILE
# A line holds a sum alone, or a sum and a path whose last part is the file's name.
published_sum() {
  awk -v name="$1" '{ sub(/^.*[*\/]/, "", $2) } NF == 1 || $2 == name { print $1; exit }' "$2"
}

# has_version PROGRAM VERSION: whether the program runs here and is of that version.
has_version() {
  local said
  said=$("$1" --version 2>/dev/null) && [[ "$said " == *[\ v]"$2"[[:space:]]* ]]
}

# install_archive URL SUMS_URL STRIP FOLDER PROGRAM VERSION
# Replaces FOLDER with the .tar.gz at URL, less STRIP leading folders. It fails, and changes nothing,
# unless the sum is right and PROGRAM, a path within FOLDER, runs and is of VERSION.
install_archive() (
  local url=$1 sums_url=$2 strip=$3 folder=$4 program=$5 version=$6 name=${1##*/}
  give_up() {
    say "$*"
    exit 1
  }

  # Beside FOLDER, so that the last step is a rename.
  work=$(mktemp -d "$tools/download.XXXXXX") || exit
  trap 'rm -rf "$work"' EXIT

  fetch --output "$work/sums" "$sums_url" || give_up "Could not download $sums_url"
  fetch --output "$work/archive" "$url" || give_up "Could not download $url"
  sum=$(published_sum "$name" "$work/sums")
  [ -n "$sum" ] || give_up "No sum is published for $name, so it is discarded"
  [ "$(sha256 "$work/archive")" = "$sum" ] ||
    give_up "$name does not match its published sum, so it is discarded"

  mkdir "$work/files" || exit
  tar -xzf "$work/archive" -C "$work/files" --no-same-owner --strip-components="$strip" ||
    give_up "Could not unpack $name"
  has_version "$work/files/$program" "$version" ||
    give_up "$program from $name does not run here, or is not version $version"
  rm -rf "$folder" && mkdir -p "$(dirname "$folder")" && mv "$work/files" "$folder"
)
