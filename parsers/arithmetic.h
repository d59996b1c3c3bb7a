/* The parser's arithmetic, on vectors. It is C because Cython cannot compile one function for
   several processors. */

#include <stddef.h>

#define PANEL 16 /* a matrix is stored in panels of so many columns */
#define PANELS 4 /* and their number is a multiple of this */

/* Each panel has a row of biases, and then a row for each input. */
typedef struct {
    const float *panels;
    ptrdiff_t inputs, outputs;
} Matrix;

#ifdef __GNUC__
#define INLINE static inline __attribute__((always_inline))
#else
#define INLINE static __forceinline
#endif

/* Define `name` to run `name_loops` with the widest vectors that the processor has. */
#if defined(__GNUC__) && defined(__x86_64__)
#define VECTORISED(name, parameters, ...) \
    __attribute__((target("avx512f,fma"))) static void name##_512 parameters \
        { name##_loops(__VA_ARGS__, 16); } \
    __attribute__((target("avx2,fma"))) static void name##_256 parameters \
        { name##_loops(__VA_ARGS__, 8); } \
    static void name parameters { \
        if (__builtin_cpu_supports("avx512f")) name##_512(__VA_ARGS__); \
        else if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) \
            name##_256(__VA_ARGS__); \
        else name##_loops(__VA_ARGS__, 4); \
    }
#else
#define VECTORISED(name, parameters, ...) \
    static void name parameters { name##_loops(__VA_ARGS__, 4); }
#endif

#ifdef __GNUC__
/* Multiply rows in tiles while they last. A tile has so many rows, and so many vectors of columns,
   that its sums stay in registers. They are added up in the same order in any tile, so a
   sentence's scores do not depend on its batch. */
#define TILES(lanes, rows, vectors) \
    for (; count >= rows; count -= rows, in += rows * stride, out += rows * matrix.outputs) \
        for (ptrdiff_t column = 0; column < matrix.outputs; column += vectors * lanes) { \
            typedef float Vector __attribute__((vector_size(4 * lanes), aligned(4), may_alias)); \
            const float *weights = matrix.panels + column / PANEL * size + column % PANEL; \
            Vector sums[rows][vectors]; \
            EACH(r, rows) EACH(v, vectors) sums[r][v] = WEIGHTS(v * lanes); \
            for (ptrdiff_t k = 0; k < matrix.inputs; k++) { \
                weights += PANEL; \
                EACH(r, rows) EACH(v, vectors) \
                    sums[r][v] += in[r * stride + k] * WEIGHTS(v * lanes); \
            } \
            EACH(r, rows) EACH(v, vectors) \
                ((Vector *)(out + r * matrix.outputs + column))[v] = sums[r][v]; \
        }
#define EACH(n, count) _Pragma("GCC unroll 8") for (int n = 0; n < count; n++)
#define WEIGHTS(column) *(const Vector *)(weights + column / PANEL * size + column % PANEL)
#endif

/* `count` rows, each `stride` after the last, times a matrix. */
INLINE void multiply_loops(Matrix matrix, const float *__restrict in, ptrdiff_t stride,
                           float *__restrict out, ptrdiff_t count, int lanes) {
    const ptrdiff_t size = (matrix.inputs + 1) * PANEL;
#ifdef __GNUC__
    if (lanes == 16) { TILES(16, 6, 4) TILES(16, 2, 4) TILES(16, 1, 4) }
    if (lanes == 8) { TILES(8, 6, 2) TILES(8, 3, 4) TILES(8, 2, 4) TILES(8, 1, 8) }
    if (lanes == 4) { TILES(4, 3, 4) TILES(4, 1, 8) }
#else
    for (; count; count--, in += stride)
        for (ptrdiff_t panel = 0; panel < matrix.outputs / PANEL; panel++, out += PANEL) {
            const float *weights = matrix.panels + panel * size;
            for (int n = 0; n < PANEL; n++) out[n] = weights[n];
            for (ptrdiff_t k = 0; k < matrix.inputs; k++)
                for (int n = 0; n < PANEL; n++) out[n] += in[k] * weights[(k + 1) * PANEL + n];
        }
#endif
}
VECTORISED(multiply,
           (Matrix matrix, const float *in, ptrdiff_t stride, float *out, ptrdiff_t count),
           matrix, in, stride, out, count)

/* A quotient of polynomials, fitted to tanh between -8 and 8. It is within 1e-6 everywhere. */
INLINE float squash(float x) {
    /* Clamped by its bits, since a compiler may not vectorise a comparison of floats. */
    union { float value; int bits; } own = {x}, limit = {8.0f};
    int size = own.bits & 0x7fffffff;
    own.bits ^= size ^ (size < limit.bits ? size : limit.bits);
    float s = own.value * own.value;
    float above = (1.52090340e-08f * s + 2.18796012e-05f) * s + 3.57069206e-03f;
    float below = (8.51381989e-07f * s + 3.40980476e-04f) * s + 2.61610039e-02f;
    above = above * s + 1.34437379e-01f;
    below = below * s + 4.67770657e-01f;
    return own.value * (above * s + 1) / (below * s + 1);
}

INLINE float sigmoid(float x) { return 0.5f + 0.5f * squash(0.5f * x); }

/* One step of an LSTM. Its gates, in PyTorch's order, are the sums of `a` and `b`. */
INLINE void step_loops(const float *__restrict a, const float *__restrict b,
                       float *__restrict cells, float *__restrict state, ptrdiff_t size,
                       int lanes) {
    for (ptrdiff_t n = 0; n < size; n++) {
        float admit = sigmoid(a[n] + b[n]), keep = sigmoid(a[size + n] + b[size + n]);
        cells[n] = keep * cells[n] + admit * squash(a[2 * size + n] + b[2 * size + n]);
    }
    for (ptrdiff_t n = 0; n < size; n++)
        state[n] = sigmoid(a[3 * size + n] + b[3 * size + n]) * squash(cells[n]);
}
VECTORISED(step, (const float *a, const float *b, float *cells, float *state, ptrdiff_t size),
           a, b, cells, state, size)

INLINE void add_scaled_loops(float *__restrict sums, const signed char *__restrict bytes,
                             float scale, ptrdiff_t size, int lanes) {
    for (ptrdiff_t n = 0; n < size; n++) sums[n] += scale * bytes[n];
}
VECTORISED(add_scaled, (float *sums, const signed char *bytes, float scale, ptrdiff_t size),
           sums, bytes, scale, size)

static float dot(const float *one, const float *other, ptrdiff_t size) {
    float sums[8] = {0}, total = 0;
    for (; size >= 8; size -= 8, one += 8, other += 8)
        for (int n = 0; n < 8; n++) sums[n] += one[n] * other[n];
    for (int n = 0; n < size; n++) total += one[n] * other[n];
    for (int n = 0; n < 4; n++) sums[n] += sums[n + 4];
    return total + ((sums[0] + sums[2]) + (sums[1] + sums[3]));
}
