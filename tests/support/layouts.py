import api


def assertions(headers, pointer_size):
    """C11 that compiles only if the compiler agrees with `api` on each size, offset and constant."""
    facts = []
    for header in headers:
        for record in header.records:
            facts.append(f"sizeof({record.name}) == {api.size_of(record, pointer_size)}")
            for member in api.members(record, pointer_size):
                if member.field.name and not member.field.bits:
                    facts.append(f"offsetof({record.name}, {member.field.name}) == {member.offset}")
        facts += [f"{each.name} == {each.value}" for each in header.constants if isinstance(each.value, int)]
    includes = "".join(f'#include "{header.name}"\n' for header in headers)
    return (
        "#include <stddef.h>\n" + includes + "".join(f'_Static_assert({fact}, "{fact}");\n' for fact in facts)
    )
