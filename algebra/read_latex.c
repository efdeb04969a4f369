/* What begins with a backslash: LaTeX, Mathematica's named letters, and a continued line. */
#include "algebra/read_plain.h"

/* Each of the commands has the same plain spelling. */
static const struct {
    const char *commands, *plain;
} words[] = {
    {"frac dfrac tfrac cfrac nicefrac sfrac ", CRU_FRACTION_SIGN},
    {"cdot times ast ", "*"},
    {"div ", "/"},
    {"lbrace ", "{"},
    {"rbrace ", "}"},
    {"lbrack ", "["},
    {"rbrack ", "]"},
    {"colon ", ":"},
    {"coloneqq ", ":="},
    {"mapsto ", "->"},
    {"le leq leqslant lt ge geq geqslant gt ne neq ", "<"},
    {"vert lvert rvert ", "|"},
    {"infty ", " Infinity "},
    {"quad qquad enspace thinspace displaystyle textstyle nonumber notag allowbreak "
     "mathrm mathit mathbf mathsf mathcal boldsymbol bm rm it operatorname boxed ",
     " "},
};

static const char sizes[] =
    "left right big bigl bigr Big Bigl Bigr bigg biggl biggr Bigg Biggl Biggr ";
static const char displays[] =
    "equation align aligned eqnarray split multline gather gathered displaymath math dmath ";

/* Moves past a command and its argument in braces, which says nothing about the curve. */
static void drop_with_argument(cru_speller *s, const char *argument)
{
    argument += *argument == '*';
    size_t length = *argument == '{' ? 1 + strcspn(argument + 1, "{}") : 0;
    if (length == 0 || argument[length] != '}') {
        cru_spelling_fault(s, "expected a simple argument in braces after this command");
        return;
    }
    cru_spell(s, " ", 1);
    s->at = argument + length + 1;
}

static void respell_command(cru_speller *s)
{
    const char *name = s->at + 1;
    size_t length = cru_letters_at(name);
    const char *after = name + length;
    for (size_t k = 0; k < sizeof words / sizeof *words; k++)
        if (cru_is_among(name, length, words[k].commands)) {
            cru_spell(s, words[k].plain, strlen(words[k].plain));
            s->at = after;
            return;
        }
    bool is_display = cru_is_among(name, length, "begin end ") && *after == '{' &&
                      cru_is_among(after + 1, cru_letters_at(after + 1), displays);
    if (cru_is_among(name, length, sizes)) {
        cru_spell(s, " ", 1);
        s->at = after + (*after == '.');
    } else if (is_display || cru_is_among(name, length, "label tag hspace phantom ")) {
        drop_with_argument(s, after);
    } else if (cru_is_greek(name, length) || cru_is_function(name, length)) {
        s->at = after;
        cru_spell_name(s, name, length);
    } else {
        char message[96];
        snprintf(message, sizeof message, "the LaTeX command \\%.*s has no place in a polynomial",
                 (int)FLINT_MIN(length, 40), name);
        cru_spelling_fault(s, message);
    }
}

/* Mathematica's \[Alpha]. Returns whether one is here. */
static bool respell_named_letter(cru_speller *s)
{
    char name[16] = {0};
    size_t length = s->at[1] == '[' ? cru_letters_at(s->at + 2) : 0;
    if (length == 0 || length >= sizeof name || s->at[2 + length] != ']')
        return false;
    memcpy(name, s->at + 2, length);
    name[0] |= 'a' - 'A';
    if (!cru_is_greek(name, length))
        return false;
    s->at += length + 3;
    cru_spell_name(s, name, length);
    return true;
}

/* Mathematica and Maple break even a number this way. */
static void join_lines(cru_speller *s)
{
    s->at += cru_begins(s->at, "\\\r\n") ? 3 : 2;
    const char *next = s->at + strspn(s->at, " \t");
    if (cru_is_digit(*next))
        s->at = next;
}

/* \\, or \\[2pt]. */
static void break_line(cru_speller *s)
{
    cru_spell(s, "\n", 1);
    s->at += 2;
    const char *unit = *s->at == '[' ? s->at + 1 + strspn(s->at + 1, "-." CRU_DIGITS) : "";
    if (cru_letters_at(unit) == 2 && cru_is_among(unit, 2, "pt mm cm ex em ") && unit[2] == ']')
        s->at = unit + 3;
}

void cru_respell_backslash(cru_speller *s)
{
    char next = s->at[1];
    if (respell_named_letter(s))
        return;
    if (cru_is_letter(next)) {
        respell_command(s);
    } else if (next == '\n' || next == '\r') {
        join_lines(s);
    } else if (next == '\\') {
        break_line(s);
    } else if (next && strchr("{}()[],;:!> ", next)) {
        cru_spell(s, next == '{' || next == '}' ? &next : " ", 1);
        s->at += 2;
    } else {
        cru_spelling_fault(s, "unexpected backslash");
    }
}
