// Boost.Interval with the rounding mode held. Prints the same lines as the Rust workers.
#include <boost/numeric/interval.hpp>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

using namespace boost::numeric;
// The default policy throws on an empty result, which no peer does.
using Checked = interval<double, interval_lib::policies<interval_lib::rounded_math<double>, interval_lib::checking_base<double>>>;
using I = interval_lib::unprotect<Checked>::type;

static std::string folder, label;

static inline I sqr(const I &x) { return square(x); }
static I around(double c) { return I(std::nextafter(c, -INFINITY), std::nextafter(c, INFINITY)); }

template <class F> static void measure(const char *name, size_t n, F f) {
    for (const char *signs : {"positive", "mixed"}) {
        std::ifstream file(folder + "/" + signs + std::to_string(n));
        std::vector<I> boxes;
        for (double lo, hi; file >> lo >> hi;) boxes.emplace_back(lo, hi);
        std::vector<I> out(boxes.size() / n);
        double best = INFINITY;
        for (int repeat = 0; repeat < 30; repeat++) {
            auto start = std::chrono::steady_clock::now();
            {
                Checked::traits_type::rounding held;
                for (size_t i = 0; i < out.size(); i++) out[i] = f(&boxes[i * n]);
                asm volatile("" : : "r"(out.data()) : "memory");
            }
            best = std::min(best, std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count());
        }
        std::printf("%s\t%s\t%s\t%g\n", label.c_str(), name, signs, best / out.size());
    }
}

int main(int, char **argv) {
    folder = argv[1];
    label = argv[2];
#include "formulas.inc"
}
