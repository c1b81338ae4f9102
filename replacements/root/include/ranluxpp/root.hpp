// ROOT's TRandomRanluxpp and TRandom1, and ranluxpp as an engine of its TRandomGen.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
//     gRandom = new ranluxpp::root::TRandomRanluxpp(seed);
//
// Each class has the numbers of ROOT's class of the same name. None needs a dictionary.
#ifndef RANLUXPP_ROOT_HPP
#define RANLUXPP_ROOT_HPP

#include <ranluxpp.hpp>

#if !RANLUXPP_DETAIL_CXX17
#error "ranluxpp/root.hpp needs C++17 or later"
#else

#include <ranluxpp/detail/clhep_block.hpp>

#include <Math/TRandomEngine.h>
#include <TBuffer.h>
#include <TRandom1.h>
#include <TRandomGen.h>
#include <TSystem.h>

namespace ranluxpp {
namespace root {

template <int p> class RanluxppEngine final : public ROOT::Math::TRandomEngine {
public:
    RanluxppEngine(std::uint64_t seed = 314159265) : generator_("root-ranluxpp", seed, p) {}

    // Continues a "root-ranluxpp" generator, such as a keyed stream or one that was loaded.
    explicit RanluxppEngine(const generator &source)
        : generator_(detail::require_engine(source, "root-ranluxpp")) {}

    double Rndm() override { return generator_.next_f64(); }
    double operator()() { return generator_.next_f64(); }
    std::uint64_t IntRndm() { return generator_.next_int(); }

    void SetSeed(std::uint64_t seed) { generator_ = generator("root-ranluxpp", seed, p); }
    void Skip(std::uint64_t count) { generator_.skip(RANLUXPP_F64, count); }
    static const char *Name() { return "RANLUX++"; }

    const generator &as_generator() const noexcept { return generator_; }

private:
    generator generator_;
};

using RanluxppEngine24 = RanluxppEngine<24>;
using RanluxppEngine2048 = RanluxppEngine<2048>;

} // namespace root
} // namespace ranluxpp

// TRandomGen leaves these two members to a dictionary, and does not link without them. To ROOT's
// reflection the class is a TRandom.
#define RANLUXPP_ROOT_DETAIL_DICTIONARY(Engine)                                                    \
    template <> inline TClass *TRandomGen<Engine>::Class() { return TRandom::Class(); }            \
    template <> inline void TRandomGen<Engine>::Streamer(TBuffer &) {                              \
        ranluxpp::detail::fail(RANLUXPP_ERROR_STATE,                                               \
                               "a ROOT file cannot hold a ranluxpp engine: save as_generator()");  \
    }
RANLUXPP_ROOT_DETAIL_DICTIONARY(ranluxpp::root::RanluxppEngine24)
RANLUXPP_ROOT_DETAIL_DICTIONARY(ranluxpp::root::RanluxppEngine2048)
#undef RANLUXPP_ROOT_DETAIL_DICTIONARY

namespace ranluxpp {
namespace root {

// TRandomGen, with access to the engine for skips, keyed streams and checkpoints.
class TRandomRanluxpp : public TRandomGen<RanluxppEngine2048> {
public:
    using TRandomGen::TRandomGen;

    RanluxppEngine2048 &GetEngine() { return fEngine; }
    const RanluxppEngine2048 &GetEngine() const { return fEngine; }

    // In these three, ROOT's own class prints an error and loses the engine's state. Here the copy
    // goes on with the same numbers, and the file is a checkpoint.
    TObject *Clone(const char *name = "") const override {
        auto *const copy = new TRandomRanluxpp(*this);
        if (name && *name) copy->SetName(name);
        return copy;
    }
    void WriteRandom(const char *filename) const override {
        fEngine.as_generator().save(expanded(filename));
    }
    void ReadRandom(const char *filename) override {
        fEngine = RanluxppEngine2048(generator::load(expanded(filename)));
    }

private:
    // ROOT replaces "~" and environment variables in the name of a file.
    static std::string expanded(TString filename) {
        gSystem->ExpandPathName(filename);
        return filename.Data();
    }
};

// ROOT's class does the seeding, and is what a file, a clone or a plain ::TRandom1 gets. Nothing
// tells this class of such a copy, so ROOT's table is up to date after every draw.
class TRandom1 : public ::TRandom1 {
public:
    TRandom1() { read_table(); }
    TRandom1(UInt_t seed, Int_t luxury = 3) : ::TRandom1(seed, luxury) { read_table(); }
    TRandom1(Int_t row, Int_t column, Int_t luxury) : ::TRandom1(row, column, luxury) {
        read_table();
    }

    using ::TRandom1::Rndm;
    Double_t Rndm() override {
        const Double_t number = block_.next();
        if (++fCount24 < 24) {
            step_table();
        } else {
            write_table();
        }
        return number;
    }
    void RndmArray(Int_t size, Float_t *numbers) override { fill(size, numbers); }
    void RndmArray(Int_t size, Double_t *numbers) override { fill(size, numbers); }

    void SetSeed(ULong_t seed) override {
        ::TRandom1::SetSeed(seed);
        read_table();
    }
    void SetSeed2(UInt_t seed, Int_t luxury = 3) override {
        ::TRandom1::SetSeed2(seed, luxury);
        read_table();
    }
    void SetSeeds(const UInt_t *seeds, Int_t luxury = 3) override {
        ::TRandom1::SetSeeds(seeds, luxury);
        read_table();
    }

    void Streamer(TBuffer &buffer) override {
        ::TRandom1::Streamer(buffer);
        if (buffer.IsReading()) read_table();
    }

private:
    template <class Real> void fill(Int_t size, Real *numbers) {
        // Whole blocks need no steps of the table.
        const Int_t head = std::min(size, (24 - fCount24) % 24);
        Int_t done = 0;
        for (; done < head; ++done) numbers[done] = static_cast<Real>(TRandom1::Rndm());
        if (const Int_t whole = (size - done) / 24 * 24; whole > 0) {
            block_.fill(numbers + done, static_cast<std::size_t>(whole));
            write_table();
            done += whole;
        }
        for (; done < size; ++done) numbers[done] = static_cast<Real>(TRandom1::Rndm());
    }

    // One step of subtract-with-borrow. In integers, it need not wait long for the step before.
    void step_table() {
        const Int_t oldest = fIlag, tap = fJlag;
        const Float_t difference = fFloatSeedTable[tap] - fFloatSeedTable[oldest];
        const std::int32_t digit = static_cast<std::int32_t>(difference * 0x1p24f) - carry_;
        carry_ = digit < 0;
        fFloatSeedTable[oldest] = fraction(digit & 0xffffff);
        fCarry = fraction(digit >> 24 & 1);
        fIlag = (oldest == 0 ? 24 : oldest) - 1;
        fJlag = (tap == 0 ? 24 : tap) - 1;
    }

    static Float_t fraction(std::int32_t digit) { return static_cast<Float_t>(digit) * 0x1p-24f; }

    void read_table() {
        // The check refuses INT32_MIN.
        const auto digit = [](Float_t fraction) {
            return fraction >= 0 && fraction < 1 ? static_cast<std::int32_t>(fraction * 0x1p24f)
                                                 : INT32_MIN;
        };
        ranluxpp_detail_clhep_table table = {{}, fIlag, fJlag, digit(fCarry), fCount24, fNskip};
        std::transform(fFloatSeedTable, fFloatSeedTable + 24, table.ring, digit);
        detail::call(ranluxpp_detail_clhep_table_check, &table);
        block_.start(table);
        carry_ = table.carry;
    }

    void write_table() {
        block_.leave_if_finished();
        const ranluxpp_detail_clhep_table table = block_.table();
        std::transform(table.ring, table.ring + 24, fFloatSeedTable, fraction);
        fIlag = table.oldest;
        fJlag = table.tap;
        fCarry = fraction(table.carry);
        fCount24 = table.used;
        carry_ = table.carry;
    }

    detail::clhep_block block_;
    std::int32_t carry_ = 0; // fCarry as an integer
};

} // namespace root
} // namespace ranluxpp

#endif
#endif
