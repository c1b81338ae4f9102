// ranluxpp/geant4.hpp against Geant4: a small application must give the same events with our
// engine as with CLHEP's, under each run manager. Debian has no Geant4, so CI does not run this.
// Build it as any Geant4 application, with `pkg-config --cflags --libs ranluxpp` and -I../c.
// Without Geant4's data sets, G4ENSDFSTATEDATA may name a directory with an empty ENSDFSTATE.dat.
#include <ranluxpp/geant4.hpp>

#include <G4Box.hh>
#include <G4Event.hh>
#include <G4Geantino.hh>
#include <G4LogicalVolume.hh>
#include <G4NistManager.hh>
#include <G4PVPlacement.hh>
#include <G4ParticleGun.hh>
#include <G4RandomDirection.hh>
#include <G4RunManagerFactory.hh>
#include <G4UImanager.hh>
#include <G4VUserActionInitialization.hh>
#include <G4VUserDetectorConstruction.hh>
#include <G4VUserPhysicsList.hh>
#include <G4VUserPrimaryGeneratorAction.hh>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>

#include "check.h"

namespace {

constexpr int events_of_a_run = 200;

// What the events of two runs drew. The process that runs Geant4 shares it with its parent.
struct Results {
    std::array<double, 2 * events_of_a_run> sums;
    std::atomic<int> events_with_our_engine, workers_of_the_user;
} * results;
int first_event = 0;

struct World : G4VUserDetectorConstruction {
    G4VPhysicalVolume *Construct() override {
        G4Material *const vacuum = G4NistManager::Instance()->FindOrBuildMaterial("G4_Galactic");
        auto *const volume = new G4LogicalVolume(new G4Box("world", 1, 1, 1), vacuum, "world");
        return new G4PVPlacement(nullptr, {}, volume, "world", nullptr, false, 0);
    }
};

struct Physics : G4VUserPhysicsList {
    void ConstructParticle() override { G4Geantino::Definition(); }
    void ConstructProcess() override { AddTransportation(); }
    void SetCuts() override {}
};

struct Primaries : G4VUserPrimaryGeneratorAction {
    void GeneratePrimaries(G4Event *event) override {
        G4ParticleGun gun(G4Geantino::Definition());
        gun.SetParticleMomentumDirection(G4RandomDirection());
        gun.GeneratePrimaryVertex(event);
        // Luxury levels differ only after 24 numbers.
        double sum = gun.GetParticleMomentumDirection().x();
        for (int draw = 0; draw < 100; ++draw) sum += G4UniformRand();
        results->sums.at(static_cast<std::size_t>(first_event + event->GetEventID())) = sum;
        const auto *const engine = G4Random::getTheEngine();
        results->events_with_our_engine +=
            !!dynamic_cast<const ranluxpp::detail::clhep_engine *>(engine);
    }
};

struct Actions : G4VUserActionInitialization {
    void Build() const override { SetUserAction(new Primaries); }
};

struct UsersWorkers : G4UserWorkerThreadInitialization {
    G4WorkerRunManager *CreateWorkerRunManager() const override {
        ++results->workers_of_the_user;
        return G4UserWorkerThreadInitialization::CreateWorkerRunManager();
    }
};

// A level of -1 stands for RanluxppEngine.
template <class Ranlux, class Ranluxpp> CLHEP::HepRandomEngine *new_engine(int level) {
    if (level < 0) return new Ranluxpp(20260101);
    return new Ranlux(20260101, level);
}

void simulate(G4RunManagerType type, int level, bool is_ours) {
    using namespace ranluxpp::clhep;
    if (!is_ours)
        G4Random::setTheEngine(new_engine<CLHEP::RanluxEngine, CLHEP::RanluxppEngine>(level));
    G4RunManager *const manager = G4RunManagerFactory::CreateRunManager(type, true, 2);
    if (type == G4RunManagerType::MTOnly && level == 2)
        manager->SetUserInitialization(new UsersWorkers);
    if (is_ours)
        ranluxpp::geant4::install(manager, new_engine<RanluxEngine, RanluxppEngine>(level));
    manager->SetUserInitialization(new World);
    manager->SetUserInitialization(new Physics);
    manager->SetUserInitialization(new Actions);
    manager->Initialize();
    manager->BeamOn(events_of_a_run);
    G4UImanager::GetUIpointer()->ApplyCommand("/random/setSeeds 3000000000 456");
    first_event = events_of_a_run;
    manager->BeamOn(events_of_a_run);
    if (is_ours && type != G4RunManagerType::SerialOnly) {
        CHECK(throws("before",
                     [&] { ranluxpp::geant4::install(manager, G4Random::getTheEngine()); }));
    }
    delete manager;
}

// A process can have only one run manager in its life.
const Results &results_of(G4RunManagerType type, int level, bool is_ours) {
    void *const shared =
        mmap(nullptr, sizeof(Results), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    CHECK(shared != MAP_FAILED);
    results = new (shared) Results{};
    if (fork() == 0) {
        simulate(type, level, is_ours);
        std::exit(0);
    }
    int status = -1;
    CHECK(wait(&status) > 0 && status == 0);
    return *results;
}

} // namespace

int main() {
    using Type = G4RunManagerType;
    for (Type type : {Type::SerialOnly, Type::MTOnly, Type::TaskingOnly, Type::Default}) {
        for (int level : {-1, 2, 3, 4, 100}) {
            const Results &theirs = results_of(type, level, false);
            const Results &ours = results_of(type, level, true);
            CHECK(ours.sums == theirs.sums && ours.sums[0] != ours.sums[1]);
            CHECK(ours.events_with_our_engine == 2 * events_of_a_run);
            CHECK(ours.workers_of_the_user == theirs.workers_of_the_user);
        }
    }
    puts("the same events as with CLHEP's engines");
}
