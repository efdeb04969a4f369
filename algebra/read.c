/* A recursive-descent reader for
 *     equation = sum [("=" | "==") sum]        sum   = product {("+" | "-") product}
 *     product  = signed {["*" | "/"] signed}   signed = {"+" | "-"} power
 *     power    = atom [("^" | "**") signed]    atom  = number | "x" | "y" | "(" sum ")"
 * After a failure every rule returns at once, so the first fault is the one reported. */
#include "algebra/text.h"

#include "algebra/factor.h"

#include <ctype.h>
#include <flint/fmpq_mpoly.h>

enum {
    MAX_DEPTH = 200,
    MAX_DEGREE = 2000,
    MAX_COEFFICIENT_BITS = 1 << 22,
    SUM_LEVELS = 48,
};
#define MAX_POLYNOMIAL_BITS 4e9

typedef struct {
    cru_context *ctx;
    const char *text, *at, *end;
    int depth;
    fmpq_mpoly_ctx_t ring;
} reader;

static void read_sum(reader *r, fmpq_mpoly_t value);
static void read_signed(reader *r, fmpq_mpoly_t value);

static void fault(reader *r, cru_status status, const char *where, const char *message)
{
    if (cru_ok(r->ctx))
        r->ctx->offset = where - r->text;
    cru_fail(r->ctx, status, "%s", message);
}

static bool looking_at(const reader *r, const char *word)
{
    size_t length = strlen(word);
    return (size_t)(r->end - r->at) >= length && memcmp(r->at, word, length) == 0;
}

/* The byte `ahead` of the position, or 0 at the end and after a failure. */
static int byte_at(const reader *r, slong ahead)
{
    return cru_ok(r->ctx) && ahead < r->end - r->at ? (unsigned char)r->at[ahead] : 0;
}

/* Skips white space, no-break spaces among it, and returns the next byte. */
static int peek(reader *r)
{
    while (isspace(byte_at(r, 0)) || (byte_at(r, 0) == 0xC2 && byte_at(r, 1) == 0xA0))
        r->at += byte_at(r, 0) == 0xC2 ? 2 : 1;
    return byte_at(r, 0);
}

static bool accept(reader *r, const char *word)
{
    if (peek(r) != word[0] || !looking_at(r, word))
        return false;
    r->at += strlen(word);
    return true;
}

static void unexpected(reader *r, const char *otherwise)
{
    int c = peek(r);
    const char *message = otherwise;
    if (c == ',')
        message = "unexpected comma; write decimals with a point, as in 0.5";
    else if (c == '<' || c == '>' || looking_at(r, "!="))
        message = "this is an inequality; a curve is a polynomial or an equation";
    else if (c >= 0x80)
        message = "unexpected character; write the curve in ASCII, with - * and ^";
    else if (c != 0 && strchr("[]{}", c))
        message = "unexpected bracket; group with ( and )";
    fault(r, CRU_BAD_INPUT, r->at, message);
}

static slong read_decimal_exponent(reader *r)
{
    slong skip = tolower(byte_at(r, 0)) == 'e' ? 1 : looking_at(r, "*^") ? 2 : 0;
    int sign = byte_at(r, skip);
    if (skip == 0 || !isdigit(byte_at(r, skip + (sign == '-' || sign == '+'))))
        return 0;
    slong exponent = 0;
    for (r->at += skip + (sign == '-' || sign == '+'); isdigit(byte_at(r, 0)); r->at++)
        exponent = FLINT_MIN(10 * exponent + (*r->at - '0'), MAX_COEFFICIENT_BITS);
    return sign == '-' ? -exponent : exponent;
}

static void read_number(reader *r, fmpq_mpoly_t value)
{
    const char *start = r->at, *point = NULL;
    for (; isdigit(byte_at(r, 0)) || (byte_at(r, 0) == '.' && !point); r->at++)
        point = *r->at == '.' ? r->at : point;
    char *digits = flint_calloc((size_t)(r->at - start) + 1, 1), *next = digits;
    for (const char *c = start; c < r->at; c++)
        if (c != point)
            *next++ = *c;
    slong exponent = point ? point + 1 - r->at : 0;
    exponent += read_decimal_exponent(r);

    fmpq_t number, scale;
    CRU_EACH(fmpq_init, number, scale);
    if (labs(exponent) > MAX_COEFFICIENT_BITS / 4)
        fault(r, CRU_LIMIT, start, "this number has more than a million digits");
    else
        fmpz_set_str(fmpq_numref(number), digits, 10);
    if (exponent != 0 && cru_ok(r->ctx)) {
        fmpq_set_si(scale, 10, 1);
        fmpq_pow_si(scale, scale, exponent);
        fmpq_mul(number, number, scale);
    }
    fmpq_mpoly_set_fmpq(value, number, r->ring);
    CRU_EACH(fmpq_clear, number, scale);
    flint_free(digits);
}

/* One letter of a word that consists of x and y, so that xy is a product. */
static void read_variable(reader *r, fmpq_mpoly_t value)
{
    slong length = 0, others = 0;
    for (; isalpha(byte_at(r, length)); length++)
        others += r->at[length] != 'x' && r->at[length] != 'y';
    if (others > 0) {
        char message[128];
        snprintf(message, sizeof message, "unknown name '%.*s'; a curve is a polynomial in x and y",
                 (int)FLINT_MIN(length, 40), r->at);
        fault(r, CRU_BAD_INPUT, r->at, message);
        return;
    }
    fmpq_mpoly_gen(value, *r->at++ == 'x' ? CRU_X : CRU_Y, r->ring);
}

static bool at_number(reader *r)
{
    return isdigit(peek(r)) || (peek(r) == '.' && isdigit(byte_at(r, 1)));
}

static void read_atom(reader *r, fmpq_mpoly_t value)
{
    if (at_number(r)) {
        read_number(r, value);
    } else if (isalpha(peek(r))) {
        read_variable(r, value);
    } else if (accept(r, "(")) {
        const char *bracket = r->at - 1;
        read_sum(r, value);
        if (peek(r) == 0 || peek(r) == '=')
            fault(r, CRU_BAD_INPUT, bracket, "this bracket is not closed");
        else if (!accept(r, ")"))
            unexpected(r, "expected an operator or a closing bracket");
    } else {
        unexpected(r, peek(r) ? "expected a number, x, y or an opening bracket"
                              : "the text ends where a number, x or y is expected");
    }
}

/* Bounds on the size of a polynomial, which add up in a product. */
typedef struct {
    double degree, bits;
} size_bound;

static size_bound size_of(const reader *r, const fmpq_mpoly_t f)
{
    if (fmpq_mpoly_is_zero(f, r->ring))
        return (size_bound){0, 0};
    slong bits = labs(fmpz_mpoly_max_bits(f->zpoly)) + (slong)fmpq_height_bits(f->content) +
                 (slong)FLINT_BIT_COUNT((ulong)f->zpoly->length - 1) - 1;
    return (size_bound){(double)fmpq_mpoly_total_degree_si(f, r->ring), (double)bits};
}

static bool fits(reader *r, const char *where, double degree, double bits, bool monomial)
{
    double terms = monomial ? 1 : (degree + 1) * (degree + 2) / 2;
    if (degree > MAX_DEGREE)
        fault(r, CRU_LIMIT, where, "the degree would exceed the limit of 2000");
    else if (bits > MAX_COEFFICIENT_BITS || terms * bits > MAX_POLYNOMIAL_BITS)
        fault(r, CRU_LIMIT, where, "the coefficients would be too large to expand");
    return cru_ok(r->ctx);
}

static void invert(reader *r, fmpq_mpoly_t value, const char *where)
{
    if (!fmpq_mpoly_is_fmpq(value, r->ring))
        fault(r, CRU_BAD_INPUT, where,
              "division by x or y is not polynomial; multiply both sides by the denominator");
    else if (fmpq_mpoly_is_zero(value, r->ring))
        fault(r, CRU_BAD_INPUT, where, "division by zero");
    else
        fmpq_inv(value->content, value->content);
}

static void raise_to(reader *r, fmpq_mpoly_t value, const fmpq_mpoly_t exponent, const char *where)
{
    const fmpz *n = fmpq_numref(exponent->content);
    if (!fmpq_mpoly_is_fmpq(exponent, r->ring) || !fmpz_is_one(fmpq_denref(exponent->content)))
        fault(r, CRU_BAD_INPUT, where, "the exponent is not an integer");
    else if (fmpz_bits(n) > 30)
        fault(r, CRU_LIMIT, where, "the exponent is too large");
    else if (fmpz_is_zero(n) && fmpq_mpoly_is_zero(value, r->ring))
        fault(r, CRU_BAD_INPUT, where, "0^0 has no value");
    else if (fmpz_sgn(n) < 0)
        invert(r, value, where);
    if (!cru_ok(r->ctx))
        return;
    slong times = labs(fmpz_get_si(n));
    size_bound size = size_of(r, value);
    if (fits(r, where, size.degree * (double)times, size.bits * (double)times,
             value->zpoly->length == 1))
        fmpq_mpoly_pow_ui(value, value, (ulong)times, r->ring);
}

static void read_power(reader *r, fmpq_mpoly_t value)
{
    read_atom(r, value);
    if (!accept(r, "^") && !accept(r, "**"))
        return;
    fmpq_mpoly_t exponent;
    fmpq_mpoly_init(exponent, r->ring);
    peek(r);
    const char *where = r->at;
    read_signed(r, exponent);
    raise_to(r, value, exponent, where);
    fmpq_mpoly_clear(exponent, r->ring);
}

static void read_signed(reader *r, fmpq_mpoly_t value)
{
    bool negative = false;
    while (peek(r) == '-' || peek(r) == '+')
        negative ^= *r->at++ == '-';
    if (++r->depth > MAX_DEPTH)
        fault(r, CRU_LIMIT, r->at, "brackets and powers are nested more than 200 deep");
    else
        read_power(r, value);
    r->depth--;
    if (negative)
        fmpq_mpoly_neg(value, value, r->ring);
}

/* Whether a factor follows with no operator. A number may do so only after a bracket: x2 could
 * mean a square, and 1 000 one number. */
static bool at_implicit_factor(reader *r)
{
    if (!at_number(r))
        return isalpha(peek(r)) || peek(r) == '(';
    const char *before = r->at - 1;
    while (isspace((unsigned char)*before))
        before--;
    if (*before != ')')
        fault(r, CRU_BAD_INPUT, r->at, "expected an operator before this number, such as * or ^");
    return cru_ok(r->ctx);
}

static void read_product(reader *r, fmpq_mpoly_t value)
{
    fmpq_mpoly_t factor;
    fmpq_mpoly_init(factor, r->ring);
    read_signed(r, value);
    for (;;) {
        bool divides = accept(r, "/");
        if (!divides && !accept(r, "*") && !at_implicit_factor(r))
            break;
        peek(r);
        const char *where = r->at;
        read_signed(r, factor);
        if (divides)
            invert(r, factor, where);
        size_bound a = size_of(r, value), b = size_of(r, factor);
        if (fits(r, where, a.degree + b.degree, a.bits + b.bits,
                 value->zpoly->length == 1 && factor->zpoly->length == 1))
            fmpq_mpoly_mul(value, value, factor, r->ring);
    }
    fmpq_mpoly_clear(factor, r->ring);
}

/* Partial sums are kept like the digits of a binary counter, so n terms cost n log n. */
static void read_sum(reader *r, fmpq_mpoly_t value)
{
    fmpq_mpoly_struct partial[SUM_LEVELS];
    slong levels = 0, count = 0;
    do {
        fmpq_mpoly_init(partial + levels, r->ring);
        read_product(r, partial + levels++);
        bool last = peek(r) != '+' && peek(r) != '-';
        for (slong carry = ++count; levels > 1 && (last || carry % 2 == 0); carry /= 2) {
            levels--;
            fmpq_mpoly_add(partial + levels - 1, partial + levels - 1, partial + levels, r->ring);
            fmpq_mpoly_clear(partial + levels, r->ring);
        }
    } while (peek(r) == '+' || peek(r) == '-');
    fmpq_mpoly_swap(value, partial, r->ring);
    fmpq_mpoly_clear(partial, r->ring);
}

static void read_all(reader *r, fmpq_mpoly_t value, bool equation)
{
    if (peek(r) == 0)
        fault(r, CRU_BAD_INPUT, r->at, "the text is empty");
    read_sum(r, value);
    if (equation && (accept(r, "==") || accept(r, "="))) {
        fmpq_mpoly_t right;
        fmpq_mpoly_init(right, r->ring);
        read_sum(r, right);
        fmpq_mpoly_sub(value, value, right, r->ring);
        fmpq_mpoly_clear(right, r->ring);
    }
    if (peek(r) != 0)
        unexpected(r, peek(r) == ')'   ? "this bracket was never opened"
                      : peek(r) == '=' ? "unexpected equals sign"
                                       : "expected an operator");
}

const cru_bipoly *cru_read_curve(cru_context *ctx, const char *text)
{
    reader r = {.ctx = ctx, .text = text, .at = text, .end = text + strlen(text)};
    fmpq_mpoly_t f;
    fmpq_mpoly_ctx_init(r.ring, 2, ORD_LEX);
    fmpq_mpoly_init(f, r.ring);
    read_all(&r, f, true);
    if (fmpq_mpoly_is_zero(f, r.ring))
        fault(&r, CRU_BAD_INPUT, text, "this is zero: every point of the plane satisfies it");
    const cru_bipoly *curve = NULL;
    if (cru_ok(ctx)) {
        fmpz_mpoly_scalar_mul_fmpz(f->zpoly, f->zpoly, fmpq_numref(f->content), r.ring->zctx);
        curve = cru_bipoly_from_sparse(ctx, f->zpoly, r.ring->zctx);
    }
    fmpq_mpoly_clear(f, r.ring);
    fmpq_mpoly_ctx_clear(r.ring);
    return curve;
}

bool cru_read_rational(cru_context *ctx, fmpq_t value, const char *text, size_t length)
{
    reader r = {.ctx = ctx, .text = text, .at = text, .end = text + length};
    fmpq_mpoly_t f;
    fmpq_mpoly_ctx_init(r.ring, 2, ORD_LEX);
    fmpq_mpoly_init(f, r.ring);
    read_all(&r, f, false);
    if (fmpq_mpoly_is_fmpq(f, r.ring))
        fmpq_mpoly_get_fmpq(value, f, r.ring);
    else
        fault(&r, CRU_BAD_INPUT, text, "expected a number");
    fmpq_mpoly_clear(f, r.ring);
    fmpq_mpoly_ctx_clear(r.ring);
    return cru_ok(ctx);
}

const cru_bipoly *cru_read_curve_noting(cru_context *ctx, const char *text, const char **note)
{
    *note = NULL;
    return cru_read_curve(ctx, text);
}

bool cru_is_blank(const char *text)
{
    text += strspn(text, " \t\r\n");
    return *text == '\0' || *text == '#';
}
