# Reads javap's listing of classes, outer ones first. Prints each class that other packages can name, and its members.
# Modifiers are left out, so that a member does not look new when it only loses "final" or gains a default.

/\{$/ {
    match($0, /(class|interface) [^ <]+/)
    class = substr($0, RSTART, RLENGTH)
    sub(/.* /, "", class)
    outer = class
    is_nested = sub(/\$[^$]*$/, "", outer)
    is_api[class] = ($1 == "public" || $1 == "protected") && (!is_nested || is_api[outer])
    if (is_api[class]) print class
}

/^  .*;$/ && is_api[class] && !/ (equals\(java\.lang\.Object\)|hashCode\(\)|toString\(\));$/ {
    while (sub(/ (public|protected|abstract|default|final|synchronized) /, " ")) {}
    gsub(/\.\.\./, "[]")
    gsub(/([a-z][a-z0-9]*\.)+/, "")
    sub(/^ +/, "")
    sub(/( throws .*)?;$/, "")
    print class ": " $0
}
