// ranluxpp/root.hpp against ROOT. `.ci/native root` builds and runs it.
#include <ranluxpp/root.hpp>

#include <TBufferFile.h>
#include <TH1D.h>

#include <memory>
#include <optional>
#include <tuple>

#include "arguments.hpp"
#include "check.h"

namespace {

// One random sequence of calls on ROOT's engine and on ours.
template <class Ours, class Theirs> void engines_agree() {
    Arguments any;
    std::optional<Ours> ours(std::in_place);
    std::optional<Theirs> theirs(std::in_place);
    CHECK(std::string(Ours::Name()) == Theirs::Name());
    for (int call = 0; call < 5000; ++call) {
        const int way = any.below(8), count = any.length();
        const std::uint64_t seed = any.bits();
        // From 12 * 2^31 on, ROOT's own Skip goes astray.
        const std::uint64_t distance = count % 2 ? seed % (12ull << 30) : seed % 30;
        const auto make_call = [&](auto &engine) {
            std::vector<double> numbers = {(*engine)()};
            if (way == 0) engine.emplace(seed);
            if (way == 1) engine->SetSeed(seed);
            if (way == 2) engine->Skip(distance);
            for (int i = 0; i < count && way > 2; ++i) {
                numbers.push_back(way < 5 ? static_cast<double>(engine->IntRndm())
                                          : engine->Rndm());
            }
            return numbers;
        };
        CHECK(make_call(ours) == make_call(theirs));
    }
}

// The same for all that TRandom offers.
void generators_agree(TRandom &ours, TRandom &theirs) {
    Arguments any;
    for (int call = 0; call < 20000; ++call) {
        const int way = any.below(18), count = any.length();
        const std::uint64_t bits = any.bits();
        const double a = any.below(4000) / 7.0, b = any.below(1000) / 1000.0;
        const auto make_call = [&](TRandom &random) {
            std::vector<double> out(static_cast<std::size_t>(count) + 3);
            std::vector<float> floats(out.size());
            if (way == 0) random.SetSeed(bits | 1);
            if (way == 1) out[0] = random.Binomial(count, b);
            if (way == 2) out[0] = random.BreitWigner(a, b);
            if (way == 3) random.Circle(out[0], out[1], a);
            if (way == 4) out[0] = random.Exp(a);
            if (way == 5) out[0] = random.Gaus(a, b);
            if (way == 6) out[0] = random.GetSeed();
            if (way == 7) out[0] = random.Integer(static_cast<UInt_t>(bits));
            if (way == 8) out[0] = random.Landau(a, b);
            if (way == 9) out[0] = static_cast<double>(random.Poisson(a));
            if (way == 10) out[0] = random.PoissonD(a);
            if (way == 11) random.Rannor(out[0], out[1]);
            if (way == 12) random.Rannor(floats[0], floats[1]);
            if (way == 13) random.RndmArray(count - 1, out.data());
            if (way == 14) random.RndmArray(count - 1, floats.data());
            if (way == 15) random.Sphere(out[0], out[1], out[2], a);
            if (way == 16) out = {random.Uniform(a), random.Uniform(b, a)};
            if (way == 17) out = {random.Rndm(), random.Rndm(count)};
            return std::pair(out, floats);
        };
        CHECK(make_call(ours) == make_call(theirs));
    }
    CHECK(std::string(ours.GetTitle()) == theirs.GetTitle());
}

void check_same_numbers(TRandom &ours, TRandom &theirs) {
    for (int i = 0; i < 1000; ++i) {
        CHECK(ours.Gaus() == theirs.Gaus() && ours.Poisson(7.5) == theirs.Poisson(7.5));
    }
    std::vector<float> a(500), b(500);
    ours.RndmArray(500, a.data());
    theirs.RndmArray(500, b.data());
    CHECK(a == b);
}

// What TRandom1 adds to TRandom, and its state in buffers, clones and files.
void trandom1_agrees() {
    using Ours = ranluxpp::root::TRandom1;
    // Both classes count the engines of their default constructors together.
    Ours first;
    TRandom1 second, wanted_first(0, 0, 3), wanted_second(1, 0, 3);
    check_same_numbers(first, wanted_first);
    check_same_numbers(second, wanted_second);

    Arguments any;
    std::optional<Ours> ours(7);
    std::optional<TRandom1> theirs(7);
    for (int call = 0; call < 5000; ++call) {
        const int way = any.below(8), count = any.length(), row = any.below(2000) - 1000;
        const int luxury = any.below(2) ? any.below(5) : any.below(500) - 5;
        UInt_t seeds[30];
        for (UInt_t &seed : seeds) seed = std::max(static_cast<UInt_t>(any.bits()), 1u);
        seeds[1 + any.below(29)] = 0;
        const auto make_call = [&](auto &random) {
            if (way == 0) random.emplace(seeds[0], luxury);
            if (way == 1) random.emplace(row, count, luxury);
            if (way == 2) random->SetSeed2(seeds[0], luxury);
            if (way == 3) random->SetSeeds(seeds, luxury);
            if (way == 4) random->SetSeeds(nullptr, luxury);
            std::vector<double> numbers(static_cast<std::size_t>(count));
            random->RndmArray(count, numbers.data());
            return std::tuple(numbers, random->GetSeed(), random->GetLuxury());
        };
        CHECK(make_call(ours) == make_call(theirs));
        for (int draws = any.below(30); draws > 0; --draws) CHECK(ours->Rndm() == theirs->Rndm());
        // A copy into ROOT's class goes on with the numbers that come next.
        TRandom1 sliced = *ours, whole = *theirs;
        for (int i = 0; i < 30; ++i) CHECK(sliced.Rndm() == whole.Rndm());
        TBufferFile written(TBuffer::kWrite), wanted(TBuffer::kWrite);
        ours->Streamer(written);
        theirs->Streamer(wanted);
        CHECK(std::string(written.Buffer(), written.Length()) ==
              std::string(wanted.Buffer(), wanted.Length()));
    }

    check_same_numbers(*ours, *theirs);
    const std::unique_ptr<TRandom> clone(static_cast<TRandom *>(ours->Clone()));
    ours->WriteRandom("trandom1.root");
    check_same_numbers(*clone, *ours);
    ours->ReadRandom("trandom1.root");
    check_same_numbers(*ours, *theirs);
    Ours copy = *ours;
    check_same_numbers(copy, *theirs);

    CHECK(Ours(0).GetSeed() != Ours(0).GetSeed());
}

double mean_of_a_random_histogram(TRandom &random) {
    TRandom *const previous = gRandom;
    gRandom = &random;
    TH1D source("source", "", 10, 0, 1), filled("filled", "", 10, 0, 1);
    for (int bin = 1; bin <= 10; ++bin) source.SetBinContent(bin, bin);
    for (int i = 0; i < 1000; ++i) filled.Fill(source.GetRandom());
    gRandom = previous;
    return filled.GetMean();
}

} // namespace

int main() {
    engines_agree<ranluxpp::root::RanluxppEngine2048, ROOT::Math::RanluxppEngine2048>();
    engines_agree<ranluxpp::root::RanluxppEngine24, ROOT::Math::RanluxppEngine24>();
    generators_agree(*std::make_unique<ranluxpp::root::TRandomRanluxpp>(),
                     *std::make_unique<TRandomRanluxpp>());
    generators_agree(*std::make_unique<ranluxpp::root::TRandom1>(7),
                     *std::make_unique<TRandom1>(7));
    trandom1_agrees();

    TRandomGen<ranluxpp::root::RanluxppEngine2048> plain;
    TRandomRanluxpp theirs;
    CHECK(std::string(plain.GetName()) == theirs.GetName() && plain.InheritsFrom("TRandom"));
    check_same_numbers(plain, theirs);

    ranluxpp::root::TRandomRanluxpp ours(42);
    theirs.SetSeed(42);
    CHECK(mean_of_a_random_histogram(ours) == mean_of_a_random_histogram(theirs));
    gSystem->Setenv("STEM", "root");
    ours.WriteRandom("$STEM.state");
    ours.GetEngine().Skip(5);
    ours.ReadRandom("root.state");
    check_same_numbers(ours, theirs);

    const std::unique_ptr<TRandom> clone(static_cast<TRandom *>(ours.Clone("clone")));
    CHECK(std::string(clone->GetName()) == "clone");
    check_same_numbers(*clone, ours);

    auto stream = ours.GetEngine().as_generator().descendant({7});
    ours.GetEngine() = ranluxpp::root::RanluxppEngine2048(stream);
    CHECK(ours.Rndm() == stream.next_f64());

    TBufferFile buffer(TBuffer::kWrite);
    CHECK(throws("ROOT file", [&] { ours.Streamer(buffer); }));
    puts("the same numbers as ROOT " ROOT_RELEASE);
}
