//! `ranluxpp.h` is written by hand, for its comments. Here cbindgen checks what it declares.

use std::collections::BTreeSet;

use cbindgen::{Builder, Config, Language, Style};

/// The definitions and declarations in a header, without comments or white space.
fn declarations(header: &str) -> BTreeSet<String> {
    let mut code = String::new();
    for piece in header.split("*/") {
        code += piece.split("/*").next().unwrap();
    }
    let (directives, lines): (Vec<_>, Vec<_>) = code
        .lines()
        .filter(|line| !["extern \"C\" {", "}"].contains(line))
        .filter(|line| !line.starts_with("static inline"))
        .partition(|line| line.starts_with('#'));
    let constants = directives
        .into_iter()
        .filter(|line| line.starts_with("#define") && line.split_whitespace().count() > 2);

    // A semicolon inside braces ends a field, and the order of fields matters.
    let mut depth = 0;
    let lines = lines.concat();
    let statements = lines.split_terminator(|c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        c == ';' && depth == 0
    });
    let without_space = |text: &str| text.split_whitespace().collect::<String>();
    constants.chain(statements).map(without_space).collect()
}

fn generated_header() -> String {
    let config = Config {
        language: Language::C,
        style: Style::Both,
        usize_is_size_t: true,
        ..Config::default()
    };
    let mut header = Vec::new();
    Builder::new()
        .with_config(config)
        .with_src("../languages/c/src/lib.rs")
        .with_src("../replacements/clhep/src/lib.rs")
        .with_src("../replacements/cxx/src/lib.rs")
        .rename_item("PlainDistribution", "ranluxpp_distribution")
        .rename_item("Generator", "ranluxpp_rng")
        .rename_item("ChoiceRow", "ranluxpp_choice_row")
        .rename_item("DropIn", "ranluxpp_detail_drop_in")
        .rename_item("PlainCompact", "ranluxpp_compact")
        .rename_item("Table", "ranluxpp_detail_clhep_table")
        .rename_item("Block", "ranluxpp_detail_clhep_block")
        .rename_item("Info", "ranluxpp_info")
        .rename_item("Report", "ranluxpp_error")
        .generate()
        .unwrap()
        .write(&mut header);
    String::from_utf8(header).unwrap()
}

#[test]
fn the_header_declares_what_the_code_defines() {
    // The header names no struct by its tag.
    let mut generated = declarations(&generated_header());
    generated.retain(|each| !each.starts_with("typedefstruct") || each.contains("ranluxpp_"));

    let mut written = declarations(concat!(
        include_str!("../../languages/c/include/ranluxpp.h"),
        include_str!("../../languages/c/include/ranluxpp/detail/library.h"),
        include_str!("../../replacements/clhep/include/ranluxpp/detail/clhep.h"),
        include_str!("../../replacements/cxx/include/ranluxpp/detail/drop_in.h")
    ));
    // These structs are ranluxpp-support's. The crates of their entry points check their sizes.
    written.retain(|each| !each.starts_with("typedefstructranluxpp_detail_clhep_"));
    written.retain(|each| !each.starts_with("typedefstructranluxpp_detail_drop_in{"));
    // This is the core's, and tests/c compares tables from the library and from the GPU header.
    written.retain(|each| !each.starts_with("typedefstructranluxpp_choice_row"));
    // These lie over the core's engine. tests/c compares the inline draws with the library's.
    written.retain(|each| !each.starts_with("typedef") || !each.contains("ranluxpp_detail_index"));
    generated.retain(|each| !each.starts_with("typedefstructranluxpp_rng{"));
    generated.insert("typedefstructranluxpp_rngranluxpp_rng".into());
    // ranluxpp/compact.h defines this one, and tests/compact checks its layout.
    written.remove("structranluxpp_compact");
    let [generated, written] = [generated, written].map(|set| {
        set.iter()
            .map(|each| each.replace("structranluxpp_", "ranluxpp_"))
            .collect::<BTreeSet<_>>()
    });
    let differences: Vec<_> = generated.symmetric_difference(&written).collect();
    assert!(differences.is_empty(), "{differences:#?}");
}
