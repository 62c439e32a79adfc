//! Reads a program file. Whatever format 1 accepts today, every later release must read the same way.

use fieldio::emd8216::{ExtendedStep, MAX_STEPS, OutputMode, Program, Step, TimerMode};
use toml::de::DeTable;
use toml_parser::Source;
use toml_parser::lexer::TokenKind::{Dot, LeftCurlyBracket};

use super::table::{Field, Mistake, Result, Table, mistake};
use super::{AnyProgram, FORMAT, rules, words};

const TOP_KEYS: &[&str] = &["format", "start_at_power_on", "step", "extended_step"];
const STEP_KEYS: &[&str] =
    &["mode", "when_on", "when_off", "time", "outputs", "action", "unchecked", "unwatched_on"];

/// Each dot or brace can open a table, which costs the parser a kilobyte. A header with a key costs the same,
/// but takes ten bytes, so the file's size bounds those.
const MAX_OPENINGS: usize = 1 << 16;

/// An error is "line N: cause".
pub fn parse(text: &str) -> std::result::Result<AnyProgram, String> {
    // Text that was pasted from a web page or a mail has spaces that TOML does not know.
    let is_odd_space = |c: char| c != '\n' && (c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}'));
    let text = text.replace(is_odd_space, " ");
    program(&text).map_err(|Mistake { at, cause }| {
        format!("line {}: {cause}", text.bytes().take(at).filter(|&byte| byte == b'\n').count() + 1)
    })
}

fn program(text: &str) -> Result<AnyProgram> {
    let mut openings = Source::new(text).lex().filter(|token| matches!(token.kind(), Dot | LeftCurlyBracket));
    if let Some(token) = openings.nth(MAX_OPENINGS) {
        return mistake(token.span().start(), format!("the file has over {MAX_OPENINGS} dots and braces"));
    }
    refuse_newer_format(text)?;
    let document = DeTable::parse(text).or_else(|error| {
        let at = error.span().map_or(0, |span| span.start);
        mistake(at, syntax_cause(text, at, error.message()))
    })?;
    let top = Table::new(document.get_ref(), 0, "a program", TOP_KEYS)?;
    if top.get("format", Field::number::<u32>)? != Some(FORMAT) {
        return mistake(top.place_of(&["format"]), format!("a program file starts with: format = {FORMAT}"));
    }
    let start_at_power_on = top.get("start_at_power_on", Field::switch)?.unwrap_or(false);
    match (top.has("step"), top.has("extended_step")) {
        (true, false) => {
            let mut steps = Vec::new();
            step_tables(&top, "step", STEP_KEYS)?.iter().try_for_each(|table| add_step(table, &mut steps))?;
            Ok(AnyProgram::Plain(Program { steps, start_at_power_on }))
        }
        (false, true) => {
            let keys = words::extended_fields(&ExtendedStep::default()).map(|(key, ..)| key);
            let tables = step_tables(&top, "extended_step", &keys)?;
            let steps = tables.iter().map(extended_step).collect::<Result<_>>()?;
            Ok(AnyProgram::Extended(Program { steps, start_at_power_on }))
        }
        (true, true) => {
            mistake(top.place_of(&["extended_step"]), "a program cannot mix step and extended_step")
        }
        // A file that was cut short must not erase a module's program.
        (false, false) => {
            mistake(text.trim_end().len(), "there is no [[step]]; for an empty program, write: step = []")
        }
    }
}

/// Looks at the version's line alone, since the rest of a newer file may make no sense to this release.
fn refuse_newer_format(text: &str) -> Result<()> {
    let mut at = 0;
    for line in text.split_inclusive('\n').take_while(|line| !line.trim_start().starts_with('[')) {
        if line.split_once('=').is_some_and(|(key, _)| words::same(key, "format")) {
            let Ok(table) = DeTable::parse(line) else { break };
            let value = table.get_ref().values().next();
            return match value.and_then(|value| Field { key: "format", value }.number::<u32>().ok()) {
                Some(format) if format > FORMAT => mistake(
                    at,
                    format!(
                        "the file has format {format}, and this fieldio reads up to {FORMAT}: use a newer fieldio"
                    ),
                ),
                _ => Ok(()),
            };
        }
        at += line.len();
    }
    Ok(())
}

fn syntax_cause(text: &str, at: usize, message: &str) -> String {
    let start = text.get(..at).and_then(|before| before.rfind('\n')).map_or(0, |newline| newline + 1);
    let code = text[start..].split(['\n', '#']).next().unwrap_or_default();
    if code.contains(['\u{201C}', '\u{201D}', '\u{201E}', '\u{2018}', '\u{2019}']) {
        "it has curly quotes; use straight ones".into()
    } else if code.contains([char::REPLACEMENT_CHARACTER, '\0']) {
        "it has characters that cannot be read; save the file as UTF-8 text".into()
    } else if code.trim_start().starts_with(';') {
        "a comment starts with #".into()
    } else {
        format!("{message}, in {}", words::quoted(code.trim()))
    }
}

fn step_tables<'a>(top: &Table<'a>, key: &str, keys: &[&'static str]) -> Result<Vec<Table<'a>>> {
    let tables = top.tables(key, keys)?;
    match tables.get(MAX_STEPS) {
        Some(extra) => {
            mistake(extra.at, format!("a module holds {MAX_STEPS} steps, and the file has {}", tables.len()))
        }
        None => Ok(tables),
    }
}

fn add_step(table: &Table<'_>, steps: &mut Vec<Step>) -> Result<()> {
    let parse_mode =
        |text: &str| if words::same(text, words::END) { Ok(None) } else { words::parse_mode(text).map(Some) };
    match table.get("mode", |field| field.word("input-delay", parse_mode))? {
        None => return mistake(table.at, "the step needs a mode, such as: mode = \"direct\""),
        Some(Some(mode)) => steps.push(step(table, mode)?),
        Some(None) => {
            steps.push(Step::default());
            return match table.fields.iter().find(|field| field.key != "mode") {
                Some(field) => mistake(field.at(), format!("mode {} takes no {}", words::END, field.key)),
                None => Ok(()),
            };
        }
    }
    if table.get("unchecked", Field::switch)? == Some(true) {
        return Ok(());
    }
    if steps.last() == Some(&Step::default()) {
        return mistake(table.at, "mode direct needs a point in when_on or when_off, and one in outputs");
    }
    rules::flaw_of_last(steps).map_or(Ok(()), |flaw| mistake(table.place_of(flaw.keys), flaw.cause))
}

fn step(table: &Table<'_>, timer_mode: TimerMode) -> Result<Step> {
    let points = |key| table.get(key, Field::points).map(Option::unwrap_or_default);
    let (on, off, unwatched) = (points("when_on")?, points("when_off")?, points("unwatched_on")?);
    for (key, clash) in [("when_off", on & off), ("unwatched_on", unwatched & (on | off))] {
        if let Some(name) = words::point_names(clash).first() {
            return mistake(
                table.place_of(&[key]),
                format!("{name} is in two of the step's lists of inputs"),
            );
        }
    }
    let ticks = table.get("time", |field| field.word("50 ms", words::parse_time))?.unwrap_or(0);
    let output_points = points("outputs")?;
    let action: Option<OutputMode> = table.get("action", |field| field.word("on", words::parse_action))?;
    let Some(output_mode) = action.or(rules::implied_action(timer_mode)) else {
        return mistake(table.at, "the step needs an action, such as: action = \"on\"");
    };
    Ok(Step {
        input_points: on | off,
        input_states: on | unwatched,
        timer_mode,
        ticks,
        output_points,
        output_mode,
    })
}

fn extended_step(table: &Table<'_>) -> Result<ExtendedStep> {
    fn number<T: TryFrom<u64>>(table: &Table<'_>, key: &str) -> Result<T> {
        table.get(key, Field::number)?.map_or_else(|| mistake(table.at, format!("the step needs {key}")), Ok)
    }
    let pair = |key| number(table, key).map(u16::to_le_bytes);
    Ok(ExtendedStep {
        control_mode: number(table, "control_mode")?,
        output_mode: number(table, "output_mode")?,
        timer_value: number(table, "timer_value")?,
        input_points: pair("input_points")?,
        input_states: pair("input_states")?,
        output_points: pair("output_points")?,
        virtual_input_points: pair("virtual_input_points")?,
        virtual_input_states: pair("virtual_input_states")?,
        virtual_output_points: pair("virtual_output_points")?,
        disconnect_mask: number(table, "disconnect_mask").map(u32::to_le_bytes)?,
    })
}
