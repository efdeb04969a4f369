#include "numeric/taylor.h"

#include <float.h>
#include <math.h>

#if FLT_EVAL_METHOD != 0 || defined(__FAST_MATH__)
#error "the error bounds need each double operation rounded as IEEE 754 prescribes"
#endif

#define UNDERFLOW_ERROR 0x1p-300
/* Terms this much smaller than a model's first ones move into its error. */
#define NEGLIGIBLE 0x1p-26
/* The enlarged quarters lie within this radius of their parent's centre. */
#define QUARTER_REACH ((1 + CRU_REACH) / 2)

static const cru_quad corner[2] = {{-1, 1, -1, 1}, {-1, -1, 1, 1}};

cru_chart_poly cru_chart_poly_new(cru_context *ctx, const cru_bipoly *f, int chart)
{
    slong d = cru_bipoly_total_degree(f), bits = cru_bipoly_bits(f);
    cru_chart_poly p = {CRU_NEW(ctx, (d + 1) * (d + 1), double), d};
    for (slong j = 0; j < f->length; j++)
        for (slong i = 0; i < f->coeff[j].length; i++) {
            slong exponent, u = chart == 0 ? i : d - i - j, v = chart == 2 ? i : j;
            double mantissa = fmpz_get_d_2exp(&exponent, f->coeff[j].coeffs + i);
            p.coeff[u * (d + 1) + v] = ldexp(mantissa, (int)FLINT_MAX(exponent - bits, -2000));
        }
    return p;
}

cru_square cru_square_quarter(cru_square square, int lane)
{
    double half = square.radius / 2;
    return (cru_square){
        {square.centre[0] + corner[0][lane] * half, square.centre[1] + corner[1][lane] * half},
        half};
}

static void allocate(cru_models *m, slong degree)
{
    m->degree = degree;
    m->coeff = flint_malloc((size_t)((degree + 1) * (degree + 2)) * sizeof(cru_quad));
    m->level = m->coeff + (degree + 1) * (degree + 1);
}

void cru_models_clear(cru_models *m)
{
    flint_free(m->coeff);
}

static void shift(cru_models *m, const cru_lanes *lanes, const cru_quad by_x, const cru_quad by_y)
{
    lanes->shift(m->coeff, m->degree, m->degree + 1, 1, by_x);
    lanes->shift(m->coeff, m->degree, 1, m->degree + 1, by_y);
}

/* Multiplies the terms of degree k by radius^k, a power of two, and sums their sizes. */
static void scale_and_measure(cru_models *m, double radius)
{
    double scale = 1;
    for (slong k = 0; k <= m->degree; k++) {
        cru_quad sum = {0};
        for (slong i = 0; i <= k; i++) {
            double *c = m->coeff[i * (m->degree + 1) + k - i];
            for (int lane = 0; lane < CRU_QUAD; lane++) {
                c[lane] *= scale;
                sum[lane] += fabs(c[lane]);
            }
        }
        memcpy(m->level[k], sum, sizeof sum);
        /* What is cut off here is within UNDERFLOW_ERROR: see doc/algorithms.md. */
        scale = scale * radius < 0x1p-1000 ? 0 : scale * radius;
    }
}

/* A coefficient passes through at most 2 degree roundings in each of the two shifts. */
static double relative_error(slong degree)
{
    return (double)(4 * degree + 4) * 0x1p-53 * CRU_ROUND_UP;
}

/* sum |f_ij| u^i v^j. */
static double majorant(const cru_chart_poly *f, double u, double v)
{
    double sum = 0;
    for (slong i = f->degree; i >= 0; i--) {
        double row = 0;
        for (slong j = f->degree - i; j >= 0; j--)
            row = row * v + fabs(f->coeff[i * (f->degree + 1) + j]);
        sum = sum * u + row;
    }
    return sum;
}

void cru_models_expand(cru_models *m, const cru_lanes *lanes, const cru_chart_poly *f,
                       cru_square square)
{
    slong d = f->degree;
    allocate(m, d);
    for (slong i = 0; i <= d; i++)
        for (slong j = 0, at = i * (d + 1); i + j <= d; j++, at++)
            for (int lane = 0; lane < CRU_QUAD; lane++)
                m->coeff[at][lane] = f->coeff[at];
    cru_quad centre[2];
    for (int lane = 0; lane < CRU_QUAD; lane++) {
        cru_square cell = cru_square_quarter(square, lane);
        double reach = CRU_REACH * cell.radius;
        double size = majorant(f, fabs(cell.centre[0]) + reach, fabs(cell.centre[1]) + reach);
        m->error[lane] = (relative_error(d) * size + UNDERFLOW_ERROR) * CRU_ROUND_UP;
        centre[0][lane] = cell.centre[0], centre[1][lane] = cell.centre[1];
    }
    shift(m, lanes, centre[0], centre[1]);
    scale_and_measure(m, square.radius / 2);
}

double cru_models_norm(const cru_models *m, int lane, slong from, double radius)
{
    double sum = 0;
    for (slong k = m->degree; k >= 0; k--)
        sum = sum * radius + (k >= from ? m->level[k][lane] : 0);
    return sum;
}

/* The least degree above which the terms are negligible, and their size on the quarters. */
static slong kept_degree(double *dropped, const cru_models *m, int lane)
{
    double allowed = 0, weight = 1;
    for (slong k = 0; k <= m->degree; k++) {
        allowed += k <= 2 ? NEGLIGIBLE * m->level[k][lane] : 0;
        weight *= QUARTER_REACH;
    }
    slong degree = m->degree;
    for (*dropped = 0; degree > 1; degree--) {
        weight /= QUARTER_REACH;
        if (*dropped + weight * m->level[degree][lane] > allowed)
            break;
        *dropped += weight * m->level[degree][lane];
    }
    return degree;
}

void cru_models_quarter(cru_models *m, const cru_lanes *lanes, const cru_models *parent, int lane)
{
    double dropped, row_scale = 1;
    slong d = kept_degree(&dropped, parent, lane);
    allocate(m, d);
    for (slong i = 0; i <= d; i++) { /* p(s/2, t/2), then a shift by 1 or -1 */
        double scale = row_scale;
        for (slong j = 0; i + j <= d; j++) {
            double c = scale * cru_models_coeff(parent, lane, i, j);
            for (int k = 0; k < CRU_QUAD; k++)
                m->coeff[i * (d + 1) + j][k] = c;
            scale /= 2;
        }
        row_scale /= 2;
    }
    shift(m, lanes, corner[0], corner[1]);
    scale_and_measure(m, 1);
    double rounding = relative_error(d) * cru_models_norm(parent, lane, 0, QUARTER_REACH);
    for (int k = 0; k < CRU_QUAD; k++)
        m->error[k] = (parent->error[lane] + dropped + rounding + UNDERFLOW_ERROR) * CRU_ROUND_UP;
}
