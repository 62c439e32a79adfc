# Writes a header for source that was written for a vendor's Linux library:
#     awk -f header.awk include/NAME.h TEMPLATE
# The wrappers are made from the declarations in NAME.h, so that no function can keep the other contract.
# It is awk because `sudo make install` may have neither cargo nor our Python environment.

function guarded(name, line) {
    printf "#ifndef %s\n%s\n#endif\n", name, line
}

# "u32 CardID, u8 IP[4]" gives "CardID, IP".
function names_of(parameters,    list, count, i, names) {
    count = split(parameters, list, ", ")
    for (i = 1; i <= count; i++) {
        sub(/\[.*/, "", list[i])
        sub(/.*[ *]/, "", list[i])
        names = names (i > 1 ? ", " : "") list[i]
    }
    return names
}

function wrap(type, prefix, name, body) {
    printf "static __inline %s %s%s(%s)\n{\n%s\n}\n", type, prefix, name, parameters[name], body
    printf "#define %s %s%s\n\n", name, prefix, name
}

{ sub(/\r$/, "") }

NR == FNR {
    if ($1 == "#define" && $2 ~ /_ERROR$|^NO_CARD$|^DUPLICATE_ID$/ && $3 > 0) {
        statuses[++status_count] = $2
        values[$2] = $3
    } else if ($1 != "#define" && $2 == "FIELDIO_STDCALL") {
        name = substr($3, 1, index($3, "(") - 1)
        functions[++function_count] = name
        parameters[name] = substr($0, index($0, "(") + 1, index($0, ")") - index($0, "(") - 1)
    }
    next
}

# A name that the program has made a macro stays the program's.
$1 == "@DEFINE" {
    name = $2
    sub(/\(.*/, "", name)
    guarded(name, "#define" substr($0, length($1) + 1))
    next
}

$1 == "@TYPE" {
    guarded($NF, "typedef" substr($0, length($1) + 1) ";")
    next
}

$1 == "@NUMBERED" {
    for (i = $3; i <= $4; i++)
        guarded($2 i, "#define " $2 i " " i)
    next
}

$1 == "@RENAMED" {
    for (i = 2; i <= NF; i++)
        print "#define " $i " fieldio_i7k_" $i
    next
}

$1 == "@NEGATED_STATUSES" {
    for (i = 1; i <= status_count; i++)
        printf "#undef %s\n#define %s (-%d)\n", statuses[i], statuses[i], values[statuses[i]]
    next
}

$1 == "@NEGATED_FUNCTIONS" {
    for (i = 1; i <= function_count; i++) {
        name = functions[i]
        wrap("i32", "fieldio_linux_", name, "    return -(i32)" name "(" names_of(parameters[name]) ");")
    }
    next
}

$1 == "@MODULE_FUNCTIONS" {
    for (i = 1; i <= function_count; i++) {
        name = functions[i]
        if (name != "Test" && parameters[name] ~ /wBuf/)
            wrap("WORD", "fieldio_i7k_", name, \
                 "    struct fieldio_i7k_slots given = fieldio_i7k_enter(wBuf);\n" \
                 "    return fieldio_i7k_leave(wBuf, given, " name "(" names_of(parameters[name]) "));")
    }
    next
}

{ print }
