//! What a program can learn from an error without reading its message.

use std::error::Error as _;
use std::io;

use ranluxpp::state::{self, ErrorKind, Format};
use ranluxpp::{
    Engine, EngineKind, Kernel, Luxury, Ranluxpp, Stream, SubtractWithBorrow, U576, Window,
};

use crate::support::{after, checkpoint};

#[test]
fn refused_arguments_have_kinds() {
    use ranluxpp::ErrorKind::*;
    let james = after(EngineKind::James, 0);
    let wide = Stream::with_luxury(U576::from(2_u32).checked_pow(200).unwrap(), Luxury::DEFAULT);
    for (error, kind) in [
        ("12a".parse::<U576>().err(), InvalidInteger),
        ("mt19937".parse::<EngineKind>().err(), UnknownName),
        ("z80".parse::<Kernel>().err(), UnknownName),
        (Engine::new(james.kind(), -1, None).err(), InvalidSeed),
        (Engine::new(james.kind(), 1, Some(5)).err(), InvalidLuxury),
        (wide.unwrap().child(1).err(), InvalidKey),
        (Window::new([0; 24], false).err(), InvalidState),
        (james.descendant(&[1]).err(), Unsupported),
        (SubtractWithBorrow::new(1, 3).err(), Unsupported),
    ] {
        assert_eq!(error.unwrap().kind(), kind);
    }
}

#[test]
fn refused_states_have_kinds() {
    use ErrorKind::*;
    let james = after(EngineKind::James, 5);
    let text = checkpoint(&james);
    let decode = |text: &str, kind| state::decode(text.as_bytes(), None, kind).err();
    let ranlxd = state::encode(&after(EngineKind::Ranlxd, 100), Format::Luscher34).unwrap();
    for (error, kind) in [
        (state::load("no/such/file", None, None).err(), Io),
        (decode(&text[..100], None), Invalid),
        (
            decode(&text.replace("point 1", "point 3"), None),
            NewerVersion,
        ),
        (state::decode(&ranlxd, None, None).err(), Ambiguous),
        (decode(&text, Some(EngineKind::Ranlxs)), Mismatch),
        (Ranluxpp::from_checkpoint(&text).err(), Mismatch),
        (state::encode(&james, Format::Gsl).err(), Unsupported),
        ("json".parse::<Format>().err(), UnknownFormat),
    ] {
        assert_eq!(error.unwrap().kind(), kind);
    }
}

#[test]
fn refused_states_have_their_sources() {
    let missing = Ranluxpp::load("no/such/file").unwrap_err();
    let source = missing.source().unwrap().downcast_ref::<io::Error>();
    assert_eq!(source.unwrap().kind(), io::ErrorKind::NotFound);

    let mut zeros = state::to_integers(&after(EngineKind::James, 0), Format::Cernlib).unwrap();
    zeros[..24].fill(0);
    let fixed_point = state::from_integers(&zeros, EngineKind::James).unwrap_err();
    let source = fixed_point
        .source()
        .unwrap()
        .downcast_ref::<ranluxpp::Error>();
    assert_eq!(source.unwrap().kind(), ranluxpp::ErrorKind::InvalidState);
    assert!(fixed_point.io_error().is_none());
}
