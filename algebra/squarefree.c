/* Modulo each prime, the parts come from the chain p, gcd(p, p'), ... (Musser, "Algorithms for
 * polynomial factorization"). They are recombined, and accepted if their product is p. Then they
 * are squarefree and coprime, because their images are, and have the same degrees. If the primes
 * disagree, or the product is not p, FLINT does the work. */
#include "algebra/squarefree.h"

#include "algebra/primes.h"
#include "algebra/rows_euclid.h"
#include "base/parallel.h"

enum {
    LANES_PAY = 24,          /* from this length */
    WORTH_THREADS = 1 << 17, /* products of rows */
    SPARE_BITS = 96,
};

/* The parts modulo one row of primes, each times the leading coefficient of p, end to end. */
typedef struct {
    cru_row *coeffs;
    cru_indices degrees; /* for the exponents 1, 2, ...; none after a failure */
} image;

typedef struct {
    const fmpz_poly_struct *p;
    cru_primes primes;
    image *images;
    slong first; /* the row of task 0 */
} job;

static cru_row_poly copy_to(cru_row *room, cru_row_poly a)
{
    memmove(room, a.coeff, (size_t)(a.degree + 1) * sizeof *room);
    return (cru_row_poly){room, a.degree};
}

/* Sets *a to gcd(a, a'), within `room`, and *radical to a / gcd(a, a'), within the old a. */
static bool peel(const cru_ring *ring, cru_row_poly *a, cru_row_poly *radical, cru_row **room)
{
    cru_row_poly common = copy_to(room[0], *a), derivative = {room[1], a->degree - 1};
    for (slong i = 1; i <= a->degree; i++) {
        cru_row times = cru_row_of((double)i);
        cru_rows_mul(ring, room[1] + i - 1, a->coeff + i, &times, 1);
    }
    if (!cru_rows_gcd(ring, &common, derivative))
        return false;
    *radical = *a, *a = common;
    cru_rows_divide(ring, radical, common);
    return true;
}

/* The part with exponent k is the k-th radical over the next. Requires: a is monic, in room[2]. */
static bool decompose(cru_context *ctx, image *out, const cru_ring *ring, cru_row_poly a,
                      const cru_row *lead, cru_row **room)
{
    cru_row_poly radical, previous = {0};
    cru_row *next = out->coeffs;
    while (!previous.coeff || previous.degree > 0) {
        if (!cru_goes_on(ctx) || !peel(ring, &a, &radical, room))
            return false;
        if (previous.coeff) {
            cru_rows_divide(ring, &previous, radical);
            cru_rows_mul(ring, next, previous.coeff, lead, previous.degree + 1);
            next += previous.degree + 1;
            CRU_APPEND(ctx, out->degrees, previous.degree);
        }
        previous = copy_to(room[3], radical);
        a = copy_to(room[2], a);
    }
    return true;
}

static void find_image(cru_context *ctx, void *data, slong task)
{
    const job *j = data;
    image *out = j->images + j->first + task;
    slong length = j->p->length;
    cru_ring ring;
    cru_primes_ring(&ring, ctx, &j->primes, j->first + task);
    cru_row *room[4];
    for (int k = 0; k < 4; k++)
        room[k] = cru_rows_new(length);
    for (slong i = 0; i < length; i++)
        cru_row_set_fmpz(&ring, room[2] + i, j->p->coeffs + i);
    cru_row lead = room[2][length - 1];
    out->coeffs = cru_rows_new(length + 1); /* the degrees and the highest exponent fit */
    if (cru_row_zeros(&lead) == 0) {
        cru_row scale = cru_row_inverse(&ring, &lead);
        cru_rows_mul(&ring, room[2], room[2], &scale, length);
        if (!decompose(ctx, out, &ring, (cru_row_poly){room[2], length - 1}, &lead, room))
            out->degrees.len = 0;
    }
    CRU_EACH(cru_rows_free, room[0], room[1], room[2], room[3]);
}

static bool images_agree(const job *j)
{
    cru_indices first = j->images[0].degrees;
    for (slong row = 1; row < cru_primes_rows(&j->primes); row++) {
        cru_indices other = j->images[row].degrees;
        if (other.len != first.len ||
            memcmp(other.at, first.at, (size_t)first.len * sizeof(slong)) != 0)
            return false;
    }
    return true;
}

static void recombine_parts(cru_context *ctx, fmpz_poly_factor_t parts, const job *j)
{
    slong rows = cru_primes_rows(&j->primes), start = 0;
    cru_row **residues = CRU_NEW(ctx, rows, cru_row *);
    cru_indices degrees = j->images[0].degrees;
    for (slong k = 0; k < degrees.len; start += degrees.at[k++] + 1) {
        if (degrees.at[k] == 0)
            continue;
        for (slong row = 0; row < rows; row++)
            residues[row] = j->images[row].coeffs + start;
        fmpz_poly_factor_fit_length(parts, parts->num + 1);
        fmpz_poly_struct *part = parts->p + parts->num;
        parts->exp[parts->num++] = k + 1;
        fmpz_poly_fit_length(part, degrees.at[k] + 1);
        cru_recombine(ctx, part->coeffs, degrees.at[k] + 1, residues, &j->primes);
        _fmpz_poly_set_length(part, degrees.at[k] + 1);
        fmpz_poly_primitive_part(part, part);
    }
}

/* The product is congruent to a multiple of p. If it has the same leading coefficient it is
 * congruent to p, and so equal if the 1-norms of the parts keep it below 2^bits. */
static bool is_product_by_size(const fmpz_poly_factor_t parts, const fmpz_poly_t p, slong bits)
{
    fmpz_t lead, power;
    mag_t bound, norm, size;
    fmpz_init_set_ui(lead, 1), fmpz_init(power);
    CRU_EACH(mag_init, bound, norm, size);
    mag_one(bound);
    for (slong k = 0; k < parts->num; k++) {
        fmpz_pow_ui(power, fmpz_poly_lead(parts->p + k), (ulong)parts->exp[k]);
        fmpz_mul(lead, lead, power);
        mag_zero(norm);
        for (slong i = 0; i < parts->p[k].length; i++)
            mag_set_fmpz(size, parts->p[k].coeffs + i), mag_add(norm, norm, size);
        mag_pow_ui(norm, norm, (ulong)parts->exp[k]);
        mag_mul(bound, bound, norm);
    }
    bool proved = fmpz_equal(lead, fmpz_poly_lead(p)) && mag_cmp_2exp_si(bound, bits) <= 0;
    CRU_EACH(fmpz_clear, lead, power);
    CRU_EACH(mag_clear, bound, norm, size);
    return proved;
}

static bool is_product(const fmpz_poly_factor_t parts, const fmpz_poly_t p)
{
    fmpz_poly_t product, power;
    CRU_EACH(fmpz_poly_init, product, power);
    fmpz_poly_one(product);
    for (slong k = 0; k < parts->num; k++) {
        fmpz_poly_pow(power, parts->p + k, (ulong)parts->exp[k]);
        fmpz_poly_mul(product, product, power);
    }
    bool equal = fmpz_poly_equal(product, p);
    CRU_EACH(fmpz_poly_clear, product, power);
    return equal;
}

/* Requires: p is primitive, with a positive leading coefficient. */
static bool find_by_lanes(cru_context *ctx, fmpz_poly_factor_t parts, const fmpz_poly_t p)
{
    slong bits = labs(fmpz_poly_max_bits(p)) + SPARE_BITS;
    job j = {p, cru_primes_for(ctx, bits + 1), NULL, 0};
    slong rows = cru_primes_rows(&j.primes);
    j.images = CRU_NEW(ctx, rows, image);
    find_image(ctx, &j, 0);
    slong highest = j.images[0].degrees.len;
    bool found = highest == 1;
    if (found)
        fmpz_poly_factor_insert(parts, p, 1);
    j.first = 1;
    if (highest > 1)
        cru_parallel_in(ctx, "squarefree parts", p->length * p->length > WORTH_THREADS, rows - 1,
                        find_image, &j);
    if (highest > 1 && cru_ok(ctx) && images_agree(&j)) {
        recombine_parts(ctx, parts, &j);
        found = is_product_by_size(parts, p, bits) || is_product(parts, p);
    }
    for (slong row = 0; row < rows; row++)
        if (j.images[row].coeffs)
            cru_rows_free(j.images[row].coeffs);
    return found;
}

/* If p(x) = q(x^k) and p(0) is not zero, each root of q gives k roots of p with its multiplicity.
 */
void cru_squarefree_parts(cru_context *ctx, fmpz_poly_factor_t parts, const fmpz_poly_t p)
{
    ulong period = fmpz_is_zero(p->coeffs) ? 1 : fmpz_poly_deflation(p);
    fmpz_poly_t q;
    fmpz_poly_init(q);
    fmpz_poly_deflate(q, p, period);
    fmpz_poly_primitive_part(q, q);
    if (q->length < LANES_PAY || !find_by_lanes(ctx, parts, q)) {
        parts->num = 0;
        if (cru_ok(ctx))
            fmpz_poly_factor_squarefree(parts, q);
    }
    for (slong k = 0; k < parts->num; k++)
        fmpz_poly_inflate(parts->p + k, parts->p + k, period);
    fmpz_poly_clear(q);
}
