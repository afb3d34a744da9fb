# The part of ./kiln that builds the IDE; it uses that script's variables and functions.
# As with the engine, each build gets a new folder under .kiln/, and .kiln/ide names the latest.

. "$root/releng/launcher/build-engine.sh"

find_current_ide() {
  [ -f "$store/ide" ] && read -r ide <"$store/ide" || return 1
  ide=$store/$ide
  [ -f "$ide/started" ] && [ -z "$(find "$root/pom.xml" "$root/bundles" "$root/features" \
    "$root/releng" "$root/targetplatform" "$root/examples" "$root/docs" \
    \( -name target -o -name src-gen -o -name test -o -name '*.results' \) -prune -o \
    -type f -newer "$ide/started" -print)" ]
}

build_ide() (
  begin_build
  if find_current_ide; then
    exit 0
  fi
  echo "kiln: building the IDE, which takes a few minutes the first time" >&2
  draft=$store/ide-$(date +%Y%m%d%H%M%S)-$$
  mkdir "$draft"
  : >"$draft/started"
  run_maven IDE "-Dkiln.ide=$draft/product"
  publish ide
)

find_product() {
  if ! find_current_ide; then
    build_ide
    read -r ide <"$store/ide"
    ide=$store/$ide
  fi
  product=$ide/product
}
