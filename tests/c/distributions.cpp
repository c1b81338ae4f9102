// The members for distributions, against the file of known answers that the argument names.
#include <ranluxpp.hpp>

#include <numeric>

#include "known_answers.h"

template <class Rng, class Real, class Base>
static void draw(Rng &rng, std::vector<uint64_t> &numbers, Real (Base::*next)(),
                 void (Base::*fill)(Real *, std::size_t)) {
    std::vector<Real> reals(numbers.size());
    reals[0] = (rng.*next)();
    (rng.*fill)(reals.data() + 1, reals.size() - 1);
    for (std::size_t i = 0; i < reals.size(); ++i) numbers[i] = bits_of(reals[i]);
}

template <class Rng> static void check(Rng rng, const known_answer &answer) {
    const std::string what = answer.what;
    std::vector<uint64_t> numbers(answer.count);
    std::iota(numbers.begin(), numbers.end(), uint64_t{0});
    if (what == "open") draw(rng, numbers, &Rng::next_open_f64, &Rng::fill_open);
    if (what == "normal") draw(rng, numbers, &Rng::next_normal, &Rng::fill_normal);
    if (what == "normal-f32") draw(rng, numbers, &Rng::next_normal_f32, &Rng::fill_normal);
    if (what == "exponential") draw(rng, numbers, &Rng::next_exponential, &Rng::fill_exponential);
    if (what == "exponential-f32") {
        draw(rng, numbers, &Rng::next_exponential_f32, &Rng::fill_exponential);
    }
    if (what == "shuffle") rng.shuffle(numbers.begin(), numbers.end());
    if (what == "integer") {
        numbers[0] = rng.next_in_range(uint64_t{0}, answer.most);
        rng.fill_in_range(numbers.data() + 1, numbers.size() - 1, uint64_t{0}, answer.most);
    }
    const double value = parameter_of(&answer);
    const std::vector<double> values(numbers.size(), value);
    const std::size_t rest = numbers.size() - 1;
    double weights[1000];
    if (what == "poisson") {
        numbers[0] = static_cast<uint64_t>(rng.next_poisson(value));
        rng.fill_poisson(numbers.data() + 1, rest, values.data());
    } else if (what == "gamma") {
        std::vector<double> reals(numbers.size(), rng.next_gamma(value));
        rng.fill_gamma(reals.data() + 1, rest, value);
        std::transform(reals.begin(), reals.end(), numbers.begin(), bits_of);
    } else if (trials_of(&answer) >= 0) {
        const std::vector<int64_t> trials(numbers.size(), trials_of(&answer));
        numbers[0] = static_cast<uint64_t>(rng.next_binomial(trials[0], value));
        rng.fill_binomial(numbers.data() + 1, rest, trials.data(), value);
    } else if (const std::size_t count = weights_of(&answer, weights)) {
        const ranluxpp::choice_table table(weights, count);
        numbers[0] = rng.next_choice(table);
        rng.fill_choice(numbers.data() + 1, rest, table);
    }
    check_answer(&answer, numbers.data(), rng.next_f64());
}

int main(int argc, char **argv) {
    known_answer answer;
    int lines = 0;
    FILE *file = argc == 2 ? fopen(argv[1], "r") : nullptr;
    CHECK(file);
    for (; read_answer(file, &answer); ++lines) {
        check(ranluxpp::generator(answer.engine, answer.seed), answer);
        if (!strcmp(answer.engine, "ranluxpp")) check(ranluxpp::engine(answer.seed), answer);
    }
    CHECK(lines > 200 && fclose(file) == 0);

    ranluxpp::engine rng(1), twin(1);
    signed char spins[3];
    unsigned counts[1];
    CHECK(throws("from 6 to 1", [&] { rng.next_in_range(6, 1); }));
    CHECK(throws("empty", [&] { rng.fill_in_range(spins, 0, 6, 1); }));
    CHECK(throws("does not fit", [&] { rng.fill_in_range(spins, 3, 0, 128); }));
    CHECK(throws("does not fit", [&] { rng.fill_in_range(counts, 1, -1, 1); }));
    CHECK(throws("mean is -10", [&] { rng.next_poisson(-10); }));
    CHECK(throws("shape is -1", [&] { rng.next_gamma(-1); }));
    CHECK(throws("p is 2", [&] { rng.fill_binomial(counts, 1, 10, 2); }));
    CHECK(throws("cannot hold", [&] { rng.fill_poisson(counts, 1, 1e10); }));
    CHECK(throws("no weight is positive", [] { ranluxpp::choice_table{0, 0}; }));
    rng.fill_in_range(spins, 3, -128, 127);
    for (signed char spin : spins) CHECK(spin + 128L == twin.next_in_range(0L, 255L));
}
