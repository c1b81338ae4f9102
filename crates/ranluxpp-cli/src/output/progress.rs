//! A progress bar that appears only once a write has proved to be long.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

const DELAY_BEFORE_SHOWING: Duration = Duration::from_millis(300);

pub struct Progress {
    bar: ProgressBar,
    /// `None` once the bar is on show.
    hidden_until: Option<Instant>,
}

impl Progress {
    /// `total` counts numbers, and is `None` for a stream without end.
    pub fn new(total: Option<u64>) -> Self {
        let template = match total {
            Some(_) => "{wide_bar} {percent:>3}% of {human_len} numbers, {eta} left",
            None => "{spinner} {human_pos} numbers in {elapsed}; Ctrl-C stops",
        };
        let style = ProgressStyle::with_template(template).expect("the templates are valid");
        Self {
            bar: ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden())
                .with_style(style)
                .with_finish(ProgressFinish::AndClear),
            hidden_until: Some(Instant::now() + DELAY_BEFORE_SHOWING),
        }
    }

    pub fn advance(&mut self, numbers: u64) {
        let due = self.hidden_until.take_if(|time| *time <= Instant::now());
        if due.is_some() {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.bar.inc(numbers);
    }
}
