# The part of ./kiln that builds the engine; it uses that script's variables and functions.
#
# Each build gets a new folder under .kiln/, and the file .kiln/current names the latest.
# A build therefore never changes a jar that a running Kiln has on its class path.

build_engine() (
  begin_build
  if find_current_engine; then
    exit 0
  fi

  echo "kiln: building the engine, which takes a minute or two the first time" >&2
  draft=$store/engine-$(date +%Y%m%d%H%M%S)-$$
  mkdir "$draft"
  : >"$draft/started"
  run_maven engine -Dengine "-Dkiln.lib=$draft/lib"
  for signed in "$draft"/lib/org.eclipse.*.jar; do
    [ ! -f "$signed" ] || remove_signature "$signed"
  done
  make_class_archive </dev/null >"$draft/archive.log" 2>&1 || rm -f "$draft/classes.jsa"
  rm -rf "$draft/training"
  publish current
)

# Takes the lock, and removes it and any unfinished $draft when the subshell ends.
begin_build() {
  require_java
  jdk=${JAVA_HOME:+$JAVA_HOME/bin/}
  command -v "${jdk}javac" >/dev/null || fail "'$java' comes without a compiler." \
    "Install a JDK (Debian and Ubuntu: apt install default-jdk), or set JAVA_HOME to one."
  mkdir -p "$store" 2>/dev/null && [ -w "$store" ] ||
    fail "Kiln must be built, but '$store' cannot be written." \
      "Run Kiln once as the owner of the checkout."

  trap 'exit 130' HUP INT TERM
  acquire_lock
  draft=
  trap 'rm -rf "$store/lock" ${draft:+"$draft"}' EXIT
}

# The lock is a symbolic link to its owner's process id: making one is atomic everywhere.
acquire_lock() {
  announced=
  until ln -s $$ "$store/lock" 2>/dev/null; do
    if ! owner=$(readlink "$store/lock"); then
      ln -s $$ "$store/lock" 2>/dev/null && break
      [ -h "$store/lock" ] || fail "cannot make the symbolic link '$store/lock'." \
        "Keep the checkout on a file system that has symbolic links and free space."
    elif kill -0 "$owner" 2>/dev/null && [ "$owner" != $$ ]; then
      [ -n "$announced" ] || echo "kiln: waiting for process $owner to finish its build" >&2
      announced=yes
      sleep 1
    elif [ "$(readlink "$store/lock")" = "$owner" ]; then
      rm -f "$store/lock"
    fi
  done
}

# Builds what the first argument names, with the other arguments for Maven.
run_maven() {
  what=$1
  shift
  if ! "$root/build" --batch-mode -Plauncher "$@" package \
    </dev/null >"$store/build.log" 2>&1; then
    cat "$store/build.log" >&2
    fail "the $what could not be built." "The log above is also in '$store/build.log'."
  fi
}

# The JVM checks a signed jar at every start and leaves its classes out of the archive.
remove_signature() (
  mkdir "$draft/unpacked"
  cd "$draft/unpacked"
  "${jdk}jar" --extract --file "$1"
  rm -f META-INF/MANIFEST.MF META-INF/*.SF META-INF/*.RSA
  "${jdk}jar" --create --no-manifest --file "$1" .
  cd ..
  rm -rf unpacked
)

# Archives the classes that a run of some size loads. A static archive, unlike the kind that
# -XX:ArchiveClassesAtExit writes, can hold picocli's Java 5 class files.
make_class_archive() {
  "$java" $jvm_options "-XX:DumpLoadedClassList=$draft/classes.list" -cp "$draft/lib/*" \
    "$main" run "$root/examples/systolic.kiln" --out "$draft/training" &&
    "$java" $jvm_options -Xshare:dump "-XX:SharedClassListFile=$draft/classes.list" \
      "-XX:SharedArchiveFile=$draft/classes.jsa" -cp "$draft/lib/*" &&
    printf '%s\n' "$(command -v "$java") $root" >"$draft/archive-key"
}

# Makes the named file point to the draft. Replaced builds lose their archive at once, which a
# running JVM has already mapped, and their jars a week later.
publish() {
  latest=${draft##*/}
  echo "$latest" >"$store/next"
  draft=
  mv -f "$store/next" "$store/$1"
  for old in "$store/${latest%%-*}"-*; do
    if [ "$old" != "$store/$latest" ]; then
      rm -f "$old/archive-key" "$old/classes.jsa" "$old/started"
      find "$old" -prune -mtime +6 -exec rm -rf {} +
    fi
  done
}
