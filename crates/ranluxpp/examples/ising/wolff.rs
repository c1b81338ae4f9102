//! Wolff's single-cluster update on a square lattice with periodic boundaries.

use ranluxpp::Ranluxpp;

pub struct Lattice {
    spins: Vec<i8>,
    /// Each site's neighbours: right, below, left, above.
    neighbours: Vec<[usize; 4]>,
    /// The chance that a bond between equal spins joins the cluster.
    bond_probability: f32,
    /// Flipped sites whose neighbours are yet to be tried.
    frontier: Vec<usize>,
}

impl Lattice {
    /// All spins start up. `coupling` is J / kT.
    pub fn new(size: usize, coupling: f64) -> Self {
        let site = |row: usize, column: usize| row % size * size + column % size;
        let around = |(row, column)| {
            [(0, 1), (1, 0), (0, size - 1), (size - 1, 0)].map(|(r, c)| site(row + r, column + c))
        };
        Self {
            spins: vec![1; size * size],
            neighbours: (0..size * size)
                .map(|i| around((i / size, i % size)))
                .collect(),
            bond_probability: (1.0 - (-2.0 * coupling).exp()) as f32,
            frontier: Vec::new(),
        }
    }

    pub fn flip_cluster(&mut self, generator: &mut Ranluxpp) {
        let start = (generator.next_f64() * self.spins.len() as f64) as usize;
        let old = self.spins[start];
        self.spins[start] = -old;
        self.frontier.push(start);
        while let Some(site) = self.frontier.pop() {
            for neighbour in self.neighbours[site] {
                // A float is one 24-bit digit of the recurrence, which is where its flaws would be.
                if self.spins[neighbour] == old && generator.next_f32() < self.bond_probability {
                    self.spins[neighbour] = -old;
                    self.frontier.push(neighbour);
                }
            }
        }
    }

    /// The whole lattice's energy, in units of J.
    pub fn energy(&self) -> i64 {
        let bonds = |(spin, &[right, below, ..]): (&i8, &[usize; 4])| {
            i64::from(spin * (self.spins[right] + self.spins[below]))
        };
        -self
            .spins
            .iter()
            .zip(&self.neighbours)
            .map(bonds)
            .sum::<i64>()
    }
}
