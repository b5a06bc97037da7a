# shellcheck shell=sh
# Finds Java and Maven. The caller sets $root to the checkout.

maven_version=3.9.16
# What the scripts build and download. It is outside target/ so that `mvn clean` cannot pull it from under a run.
cache=${root:?}/.build

say() {
    printf 'espalier: %s\n' "$*" >&2
}

die() {
    say "$@"
    exit 2
}

has() {
    command -v "$1" >/dev/null 2>&1
}

# In an ASCII locale Java cannot read other letters in arguments and file names.
use_unicode_locale() {
    case $(locale charmap 2>/dev/null) in
        ANSI_X3.4-1968 | '') export LC_ALL=C.UTF-8 ;;
    esac
}

# Sets $java to the one that Maven would use.
find_java() {
    if [ -n "${JAVA_HOME:-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || die "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at a JDK, version 17 or later."
    else
        java=$(command -v java) || die "Java was not found. Install a JDK, version 17 or later."
    fi
}

# Sets $java_version to the major version. This starts a JVM, so it is kept off the path of an ordinary run.
require_java_17() {
    java_version=$("$java" -version 2>&1 | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9][0-9]*\).*/\2/p' | head -n 1)
    [ -n "$java_version" ] || die "$java does not start. Install a JDK, version 17 or later."
    [ "$java_version" -ge 17 ] ||
        die "$java is Java $java_version. Install a JDK, version 17 or later, or point JAVA_HOME at one."
}

# Tycho needs a recent Maven 3.9, so whichever Maven is installed fetches that one, once.
fetch_maven() (
    has mvn || die "Maven was not found. Install Maven 3.8 or later, so that mvn is on the PATH."
    # Outside the checkout, whose .mvn folder has options that older versions reject.
    outside=$(mktemp -d) && cd "$outside" || exit 2
    trap 'rm -rf "$outside"' EXIT
    installed=$(mvn -B -v 2>/dev/null | sed -n 's/.*Apache Maven \([0-9][0-9.]*\).*/\1/p')
    case $installed in
        '') die "mvn does not start. Install Maven 3.8 or later." ;;
        [12].* | 3.[0-7].*) die "mvn is Maven $installed. Install Maven 3.8 or later." ;;
    esac
    say "fetching Maven $maven_version"
    rm -rf "$cache/unpacked"
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
        "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" \
        "-DoutputDirectory=$cache/unpacked" "-DmarkersDirectory=$outside" >log 2>&1 || {
        cat log >&2
        die "Maven $maven_version could not be fetched from Maven Central."
    }
    mv "$cache/unpacked/apache-maven-$maven_version" "$cache/" && rmdir "$cache/unpacked"
)

require_maven() {
    find_java
    require_java_17
    [ -d "$cache/apache-maven-$maven_version" ] || fetch_maven || exit 2
}

# Runs the pinned Maven on the checkout. The caller holds the build lock.
maven() {
    require_maven
    (
        cd "$root" || exit 2
        # A build is too short for the optimising compiler to pay. Newer JDKs cap XML sizes below what p2 writes.
        MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djdk.xml.maxGeneralEntitySizeLimit=0 \
            -Djdk.xml.totalEntitySizeLimit=0 ${MAVEN_OPTS:-}" \
            exec "$cache/apache-maven-$maven_version/bin/mvn" --batch-mode "$@" </dev/null
    )
}
