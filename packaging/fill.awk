# Fills in the man page or a completion script from the program's own help, so none can fall behind.
#   crunode --help | awk -v version=VERSION -f packaging/fill.awk - TEMPLATE
# A line @MAN@, @BASH@, @ZSH@ or @FISH@ becomes one entry for each option.

BEGIN {
    choices["--method"] = "auto projection rules"
    choices["--space"] = "biarc g3 g4 trig6 trig7 trig7-l2"
    choices["--layers"] = "regions triangles normals knots numbers"
    choices["--units"] = "mm inch"
    choices["--lanes"] = "auto portable avx2 avx512"
}

# An option's value is in capitals, one space after its name.
NR == FNR {
    if (/^Formats: /)
        choices["--format"] = substr($0, length("Formats: ") + 1)
    if (/^[A-Z].*:$/)
        heading[count + 1] = substr($0, 1, length($0) - 1)
    if (/^  -/ && $1 !~ /,$/) {
        name[++count] = $1
        value[count] = /^  [^ ]+ [A-Z]/ ? $2 : ""
        help[count] = substr($0, length("  " $1 " " value[count]) + 1)
        sub(/^ +/, "", help[count])
    }
    next
}

function roff(text) {
    gsub(/-/, "\\-", text)
    return text
}

function without_default(text) {
    sub(/ *\[.*\]$/, "", text)
    return text
}

function quoted(text) {
    gsub(/'/, "'\"'\"'", text)
    return "'" text "'"
}

function man(k) {
    if (k in heading)
        print ".SS " heading[k]
    print ".TP\n\\fB" roff(name[k]) "\\fR" (value[k] ? " \\fI" value[k] "\\fR" : "")
    print roff(help[k])
}

function bash(k) {
    print "        [" name[k] "]=" quoted(value[k] (name[k] in choices ? " " choices[name[k]] : ""))
}

function zsh(k,    action) {
    action = value[k] == "PATH" ? "_files" : name[k] in choices ? "(" choices[name[k]] ")" : " "
    print "    " quoted((help[k] ~ /repeated/ ? "*" : "") name[k] \
        (value[k] && name[k] ~ /^--/ ? "=" : "") "[" without_default(help[k]) "]" \
        (value[k] ? ":" value[k] ":" action : "")) " \\"
}

function fish(k,    flag) {
    flag = name[k]
    sub(/^--/, "-l ", flag) || sub(/^-/, "-s ", flag)
    print "complete -c crunode " flag (value[k] == "PATH" ? " -r -F" : value[k] ? " -x" : "") \
        (name[k] in choices ? " -a " quoted(choices[name[k]]) : "") \
        " -d " quoted(without_default(help[k]))
}

/^ *@(MAN|BASH|ZSH|FISH)@$/ {
    for (k = 1; k <= count; k++)
        if (/MAN/) man(k); else if (/BASH/) bash(k); else if (/ZSH/) zsh(k); else fish(k)
    next
}

{
    gsub(/@VERSION@/, version)
    gsub(/@FORMATS@/, choices["--format"])
    print
}
