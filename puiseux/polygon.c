#include "puiseux/polygon.h"

static void clear_column(void *column)
{
    cru_kpoly_clear(column);
}

cru_local_poly cru_local_poly_new(cru_context *ctx, const cru_field *field, slong height,
                                  slong width)
{
    cru_local_poly g = {field, cru_new(ctx, width, sizeof(cru_kpoly), clear_column), width};
    for (slong j = 0; j < width; j++)
        cru_kpoly_init(g.column + j, field, height);
    return g;
}

void cru_local_poly_shift(cru_local_poly *g, const nf_elem_t b)
{
    for (slong j = 0; j < g->width; j++) {
        cru_kpoly_normalise(g->column + j);
        cru_kpoly_shift(g->column + j, b);
    }
}

cru_local_poly cru_local_poly_at(cru_context *ctx, const cru_bipoly *f, const cru_field *field,
                                 const nf_elem_t a, const nf_elem_t b)
{
    cru_local_poly g = cru_local_poly_new(ctx, field, f->length, cru_bipoly_degree(f, CRU_X) + 1);
    for (slong i = 0; i < f->length; i++) {
        cru_kpoly row;
        cru_kpoly_init(&row, field, f->coeff[i].length);
        for (slong j = 0; j < row.length; j++)
            nf_elem_set_fmpz(row.coeff + j, f->coeff[i].coeffs + j, field->nf);
        cru_kpoly_shift(&row, a);
        for (slong j = 0; j < row.length; j++)
            nf_elem_swap(g.column[j].coeff + i, row.coeff + j, field->nf);
        cru_kpoly_clear(&row);
    }
    cru_local_poly_shift(&g, b);
    return g;
}

/* The least power of y in a column, or WORD_MAX. */
static slong lowest_power(const cru_kpoly *column)
{
    for (slong i = 0; i < column->length; i++)
        if (!nf_elem_is_zero(column->coeff + i, column->field->nf))
            return i;
    return WORD_MAX;
}

/* From each corner, the next edge has the least order m/q and reaches as far as it can. */
cru_newton_polygon cru_newton_polygon_of(cru_context *ctx, const cru_local_poly *g)
{
    cru_newton_polygon polygon = {0};
    cru_exponents corner = {lowest_power(g->column), 0};
    while (corner.i > 0) {
        cru_exponents next = corner;
        for (slong j = corner.j + 1; j < g->width; j++) {
            slong i = lowest_power(g->column + j);
            if (i < corner.i &&
                (j - corner.j) * (corner.i - next.i) <= (next.j - corner.j) * (corner.i - i))
                next = (cru_exponents){i, j};
        }
        if (next.i == corner.i)
            break;
        slong rise = next.j - corner.j, run = corner.i - next.i;
        slong common = (slong)n_gcd((ulong)rise, (ulong)run);
        CRU_APPEND(ctx, polygon.edges,
                   (cru_newton_edge){next, corner, rise / common, run / common});
        corner = next;
    }
    polygon.has_zero_root = corner.i > 0;
    return polygon;
}

void cru_edge_polynomial(cru_kpoly *phi, const cru_local_poly *g, const cru_newton_edge *edge)
{
    cru_kpoly_init(phi, g->field, (edge->to.i - edge->from.i) / edge->q + 1);
    for (slong k = 0; k < phi->length; k++) {
        const cru_kpoly *column = g->column + edge->from.j - k * edge->m;
        slong i = edge->from.i + k * edge->q;
        if (i < column->length)
            nf_elem_set(phi->coeff + k, column->coeff + i, g->field->nf);
    }
}
