//! `ranluxpp engines`, `kernels` and `multiplier`.

use ranluxpp::state::Format;
use ranluxpp::{EngineKind, Kernel, Residue, U576};

pub fn kernels() -> String {
    Kernel::available()
        .map(|kernel| format!("{:<12} {}\n", kernel.name(), kernel.description()))
        .collect()
}

/// A line for each engine with its name first, and its details indented below.
pub fn engines() -> String {
    let mut text = String::new();
    for &kind in EngineKind::ALL {
        text += &format!("{:<19} {}\n", kind.name(), kind.reproduces());
        let default = kind.default_luxury();
        let default = default.map_or(String::new(), |level| format!(" (default {level})"));
        let keys = if kind.has_keys() { "; takes --key" } else { "" };
        let formats = Format::ALL.iter().filter(|format| format.supports(kind));
        let formats: Vec<_> = formats.map(|format| format.name()).collect();
        let details = [
            ("seeds", format!("{}{keys}", kind.seeds())),
            ("luxury", format!("{}{default}", kind.luxuries())),
            ("int", format!("{} bits", kind.int_bits())),
            ("state formats", formats.join(", ")),
        ];
        for (label, detail) in details {
            text += &format!("    {label:<15} {detail}\n");
        }
    }
    text
}

/// All 144 digits, as in the paper's Table 1.
pub fn multiplier(p: U576) -> String {
    format!("{:0>144}\n", format!("{:x}", Residue::STEP.pow(p)))
}
