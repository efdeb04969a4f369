#include "algebra/resultant.h"

#include "base/parallel.h"

/* The points are FIRST_POINT + i: far from 0 and 1, where degrees often drop. */
#define FIRST_POINT 1000003
/* Modular products that take about as long as ten thread starts. */
#define WORTH_THREADS 2e6

typedef struct {
    const cru_lanes *lanes;
    const cru_bipoly *poly[2];
    slong points;
    const ulong *primes;
    ulong *images; /* `points` coefficients for each prime */
} resultant_job;

/* The two polynomials modulo one prime, and rows for their values at CRU_ROW points. */
typedef struct {
    const resultant_job *job;
    double p;
    double *coeffs[2];
    cru_row *values[2];
} modular_pair;

static void fill(double *row, double value)
{
    for (int k = 0; k < CRU_ROW; k++)
        row[k] = value;
}

static void multiply(const modular_pair *pair, double *row, const double *by)
{
    static const cru_row zero;
    pair->job->lanes->combine(row, by, zero, zero, 1, pair->p);
}

static bool vanishes(const double *row)
{
    for (int k = 0; k < CRU_ROW; k++)
        if (row[k] != 0)
            return false;
    return true;
}

static void evaluate(const modular_pair *pair, const double *x)
{
    for (int which = 0; which < 2; which++) {
        const cru_bipoly *f = pair->job->poly[which];
        const double *coeffs = pair->coeffs[which];
        for (slong j = 0; j < f->length; coeffs += f->coeff[j++].length)
            pair->job->lanes->horner(pair->values[which][j], coeffs, f->coeff[j].length, x,
                                     pair->p);
    }
}

/* a = l a - a_m y^(m-n) b, where l = b_n. This clears the coefficient a_m. */
static void eliminate(const modular_pair *pair, cru_row *a, slong m, cru_row *b, slong n)
{
    cru_row minus_top;
    for (int k = 0; k < CRU_ROW; k++)
        minus_top[k] = -a[m][k];
    for (slong j = 0; j < m - n; j++)
        multiply(pair, a[j], b[n]);
    pair->job->lanes->combine(a[m - n], b[n], b[0], minus_top, n, pair->p);
}

/* Euclid's algorithm without division, at the points x: denominator * Res = numerator in each
 * lane. With R(m, n) the Sylvester determinant for formal degrees m and n, it uses only
 *     R(m, n)(a, b) = (-1)^(m n) R(n, m)(b, a),
 *     R(m, n)(a, b) = a_m R(m, n - 1)(a, b)                       where b_n = 0,
 *     b_n^(n-1) R(m, n)(a, b) = (-1)^n R(m - 1, n)(eliminated a, b),
 * which are polynomial identities. The denominator is not zero if all the points are equal. */
static void euclid(const modular_pair *pair, double *numerator, double *denominator,
                   const double *x)
{
    evaluate(pair, x);
    cru_row *a = pair->values[0], *b = pair->values[1], leading; /* product of each b_n so far */
    slong m = pair->job->poly[0]->length - 1, n = pair->job->poly[1]->length - 1, flips = 0;
    fill(numerator, 1), fill(denominator, 1), fill(leading, 1);
    for (;;) {
        if (m < n) {
            cru_row *rows = a;
            slong degree = m;
            a = b, m = n, b = rows, n = degree;
            flips += m * n;
        }
        if (n == 0)
            break;
        slong lesser = n;
        if (vanishes(b[n])) {
            multiply(pair, numerator, a[m]);
            n--;
        } else {
            eliminate(pair, a, m--, b, n);
            multiply(pair, leading, b[n]);
            flips += n;
        }
        /* The lesser degree passes through n - 1, ..., 1, which gives each b_n its power. */
        if (FLINT_MIN(m, n) < lesser && lesser > 1)
            multiply(pair, denominator, leading);
    }
    for (; m > 0; m--)
        multiply(pair, numerator, b[0]);
    for (int k = 0; flips % 2 && k < CRU_ROW; k++)
        numerator[k] = -numerator[k];
}

static ulong residue(double value, nmod_t mod)
{
    return (ulong)(slong)(value < 0 ? value + (double)mod.n : value);
}

/* The resultant at each point, as a fraction whose denominator is not zero. */
static void sample(const modular_pair *pair, ulong *numerators, ulong *denominators, nmod_t mod)
{
    cru_row x, numerator, denominator, alone[2];
    for (slong first = 0; first < pair->job->points; first += CRU_ROW) {
        for (int k = 0; k < CRU_ROW; k++)
            x[k] = (double)(FIRST_POINT + first + k);
        euclid(pair, numerator, denominator, x);
        for (int k = 0; k < CRU_ROW && first + k < pair->job->points; k++) {
            if (denominator[k] == 0) { /* a degree dropped at this point but not at all of them */
                fill(x, (double)(FIRST_POINT + first + k));
                euclid(pair, alone[0], alone[1], x);
                numerator[k] = alone[0][0], denominator[k] = alone[1][0];
            }
            numerators[first + k] = residue(numerator[k], mod);
            denominators[first + k] = residue(denominator[k], mod);
        }
    }
}

/* values[i] /= divisors[i], with one inversion. */
static void divide_all(ulong *values, const ulong *divisors, slong count, nmod_t mod)
{
    ulong product = 1;
    for (slong i = 0; i < count; i++) {
        values[i] = nmod_mul(values[i], product, mod);
        product = nmod_mul(product, divisors[i], mod);
    }
    product = n_invmod(product, mod.n);
    for (slong i = count - 1; i >= 0; i--) {
        values[i] = nmod_mul(values[i], product, mod);
        product = nmod_mul(product, divisors[i], mod);
    }
}

/* By Newton's forward differences. */
void cru_interpolate_modulo(const cru_lanes *lanes, ulong *values, slong first, slong count,
                            nmod_t mod)
{
    ulong *scratch = flint_malloc((size_t)count * sizeof *scratch);
    double *c = flint_malloc((size_t)count * sizeof *c), p = (double)mod.n;
    for (slong i = 0; i < count; i++)
        c[i] = (double)values[i];
    for (slong k = 0; k < count; k++) {
        values[k] = residue(c[0], mod);
        scratch[k] = k == 0 ? 1 : nmod_mul(scratch[k - 1], (ulong)k, mod);
        lanes->axpy(c, c, -1, c + 1, count - 1 - k, p);
    }
    divide_all(values, scratch, count, mod);
    for (slong k = count - 1; k >= 0; k--) { /* c[k...] = values[k] + (x - x_k) c[k + 1...] */
        c[k] = (double)values[k];
        lanes->axpy(c + k, c + k + 1, -(double)(first + k), c + k, count - 1 - k, p);
    }
    for (slong i = 0; i < count; i++)
        values[i] = residue(c[i], mod);
    CRU_EACH(flint_free, c, scratch);
}

static double *reduce(const cru_bipoly *f, ulong p)
{
    slong count = 0;
    for (slong j = 0; j < f->length; j++)
        count += f->coeff[j].length;
    double *coeffs = flint_malloc((size_t)count * sizeof *coeffs), *next = coeffs;
    for (slong j = 0; j < f->length; j++)
        for (slong i = 0; i < f->coeff[j].length; i++)
            *next++ = (double)fmpz_fdiv_ui(f->coeff[j].coeffs + i, p);
    return coeffs;
}

static void resultant_modulo(void *data, slong index)
{
    const resultant_job *job = data;
    nmod_t mod;
    nmod_init(&mod, job->primes[index]);
    modular_pair pair = {.job = job, .p = (double)mod.n};
    for (int which = 0; which < 2; which++) {
        pair.coeffs[which] = reduce(job->poly[which], mod.n);
        pair.values[which] = flint_malloc((size_t)job->poly[which]->length * sizeof(cru_row));
    }
    ulong *image = job->images + index * job->points;
    ulong *denominators = flint_malloc((size_t)job->points * sizeof(ulong));
    sample(&pair, image, denominators, mod);
    divide_all(image, denominators, job->points, mod);
    cru_interpolate_modulo(job->lanes, image, FIRST_POINT, job->points, mod);
    CRU_EACH(flint_free, denominators, pair.coeffs[0], pair.coeffs[1], pair.values[0],
             pair.values[1]);
}

/* On |x| = 1, the square of the length of a row of f's coefficients is at most this. */
static void row_norm_squared(fmpz_t norm, const cru_bipoly *f)
{
    fmpz_t sum, size;
    CRU_EACH(fmpz_init, sum, size);
    fmpz_zero(norm);
    for (slong j = 0; j < f->length; j++) {
        fmpz_zero(sum);
        for (slong i = 0; i < f->coeff[j].length; i++) {
            fmpz_abs(size, f->coeff[j].coeffs + i);
            fmpz_add(sum, sum, size);
        }
        fmpz_addmul(norm, sum, sum);
    }
    CRU_EACH(fmpz_clear, sum, size);
}

/* Hadamard's inequality on |x| = 1 bounds each coefficient (Goldstein and Graham, "A Hadamard-type
 * bound on the coefficients of a determinant of polynomials"). */
static slong coefficient_bits(const cru_bipoly *f, const cru_bipoly *g)
{
    fmpz_t a, b;
    CRU_EACH(fmpz_init, a, b);
    row_norm_squared(a, f);
    row_norm_squared(b, g);
    fmpz_pow_ui(a, a, (ulong)g->length - 1);
    fmpz_pow_ui(b, b, (ulong)f->length - 1);
    slong bits = (slong)(fmpz_bits(a) + fmpz_bits(b) + 1) / 2;
    CRU_EACH(fmpz_clear, a, b);
    return bits;
}

static slong degree_bound(const cru_bipoly *f, const cru_bipoly *g)
{
    slong m = f->length - 1, n = g->length - 1;
    slong by_rows = n * cru_bipoly_degree(f, CRU_X) + m * cru_bipoly_degree(g, CRU_X);
    slong by_bezout = n * cru_bipoly_total_degree(f) + m * cru_bipoly_total_degree(g) - m * n;
    return FLINT_MIN(by_rows, by_bezout);
}

static void recombine(fmpz_poly_t r, const resultant_job *job, slong primes)
{
    fmpz_comb_t comb;
    fmpz_comb_temp_t temp;
    fmpz_comb_init(comb, job->primes, primes);
    fmpz_comb_temp_init(temp, comb);
    ulong *residues = flint_malloc((size_t)primes * sizeof(ulong));
    fmpz_poly_fit_length(r, job->points);
    for (slong i = 0; i < job->points; i++) {
        for (slong k = 0; k < primes; k++)
            residues[k] = job->images[k * job->points + i];
        fmpz_multi_CRT_ui(r->coeffs + i, residues, comb, temp, 1);
    }
    _fmpz_poly_set_length(r, job->points);
    _fmpz_poly_normalise(r);
    flint_free(residues);
    fmpz_comb_temp_clear(temp);
    fmpz_comb_clear(comb);
}

void cru_resultant(const cru_context *ctx, fmpz_poly_t r, const cru_bipoly *f, const cru_bipoly *g)
{
    fmpz_poly_zero(r);
    if (f->length == 0 || g->length == 0)
        return;
    /* The primes lie between 2^49 and 2^50, and their product exceeds twice the bound. */
    slong count = (coefficient_bits(f, g) + 1) / 49 + 1;
    ulong *primes = flint_malloc((size_t)count * sizeof(ulong));
    for (slong k = 0; k < count; k++)
        primes[k] = n_nextprime(k == 0 ? UWORD(1) << 49 : primes[k - 1], 1);

    resultant_job job = {ctx->lanes, {f, g}, degree_bound(f, g) + 1, primes, NULL};
    job.images = flint_malloc((size_t)(count * job.points) * sizeof(ulong));
    double work = (double)(count * job.points) * (double)(3 * f->length * g->length + job.points);
    cru_parallel_for(work > WORTH_THREADS ? ctx->threads : 1, count, resultant_modulo, &job);
    recombine(r, &job, count);
    CRU_EACH(flint_free, job.images, primes);
}

void cru_resultant_modulo(const cru_lanes *lanes, nmod_poly_t r, const cru_bipoly *f,
                          const cru_bipoly *g)
{
    resultant_job job = {lanes, {f, g}, degree_bound(f, g) + 1, &r->mod.n, NULL};
    nmod_poly_fit_length(r, job.points);
    job.images = r->coeffs;
    resultant_modulo(&job, 0);
    r->length = job.points;
    _nmod_poly_normalise(r);
}

void cru_discriminant(cru_context *ctx, fmpz_poly_t r, const cru_bipoly *f)
{
    slong n = f->length - 1;
    cru_resultant(ctx, r, f, cru_bipoly_derivative(ctx, f, CRU_Y));
    fmpz_poly_div(r, r, f->coeff + n);
    if (n * (n - 1) / 2 % 2)
        fmpz_poly_neg(r, r);
}
