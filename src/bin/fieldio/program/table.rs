//! A TOML table whose keys may be in any letter case, and whose errors know their place.

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::words::{self, quoted};

/// What is wrong, at a byte offset in the text.
pub struct Mistake {
    pub at: usize,
    pub cause: String,
}

pub type Result<T> = std::result::Result<T, Mistake>;

pub fn mistake<T>(at: usize, cause: impl Into<String>) -> Result<T> {
    Err(Mistake { at, cause: cause.into() })
}

/// A value, and the proper spelling of its key.
#[derive(Clone, Copy)]
pub struct Field<'a> {
    pub key: &'static str,
    pub value: &'a Spanned<DeValue<'a>>,
}

pub struct Table<'a> {
    pub at: usize,
    /// In the order of the file.
    pub fields: Vec<Field<'a>>,
}

impl<'a> Table<'a> {
    /// Refuses any key but `keys`, which belong to `owner`.
    pub fn new(table: &'a DeTable<'a>, at: usize, owner: &str, keys: &[&'static str]) -> Result<Self> {
        let mut entries: Vec<_> = table.iter().collect();
        entries.sort_by_key(|(name, _)| name.span().start);
        let fields = entries.into_iter().map(|(name, value)| {
            match keys.iter().find(|key| words::same(name.get_ref(), key)) {
                Some(key) => Ok(Field { key, value }),
                None => mistake(
                    name.span().start,
                    format!(
                        "unknown key {}; the keys of {owner} are {}",
                        quoted(name.get_ref()),
                        keys.join(", ")
                    ),
                ),
            }
        });
        Ok(Self { at, fields: fields.collect::<Result<_>>()? })
    }

    fn all(&self, key: &str) -> impl Iterator<Item = Field<'a>> {
        self.fields.iter().copied().filter(move |field| field.key == key)
    }

    pub fn has(&self, key: &str) -> bool {
        self.all(key).next().is_some()
    }

    /// Where the first of `keys` is, or else where the table starts.
    pub fn place_of(&self, keys: &[&str]) -> usize {
        self.fields.iter().find(|field| keys.contains(&field.key)).map_or(self.at, |field| field.at())
    }

    pub fn get<T>(&self, key: &str, read: impl FnOnce(Field<'a>) -> Result<T>) -> Result<Option<T>> {
        match self.all(key).nth(1) {
            Some(again) => mistake(again.at(), format!("{key} is set twice")),
            None => self.all(key).next().map(read).transpose(),
        }
    }

    /// The `[[key]]` tables in the order of the file, even if their headers differ in letter case.
    pub fn tables(&self, key: &str, keys: &[&'static str]) -> Result<Vec<Self>> {
        let mut tables = Vec::new();
        for field in self.all(key) {
            let not_tables = |at| mistake(at, format!("start each step with [[{key}]], in double brackets"));
            let Some(items) = field.value.get_ref().as_array() else { return not_tables(field.at()) };
            for item in items.iter() {
                let at = item.span().start;
                let Some(table) = item.get_ref().as_table() else { return not_tables(at) };
                tables.push(Self::new(table, at, &format!("[[{key}]]"), keys)?);
            }
        }
        tables.sort_by_key(|table| table.at);
        Ok(tables)
    }
}

impl Field<'_> {
    pub fn at(self) -> usize {
        self.value.span().start
    }

    fn expected<T>(self, what: &str) -> Result<T> {
        mistake(self.at(), format!("{} must be {what}", self.key))
    }

    pub fn switch(self) -> Result<bool> {
        self.value.get_ref().as_bool().map_or_else(|| self.expected("true or false, without quotes"), Ok)
    }

    pub fn number<T: TryFrom<u64>>(self) -> Result<T> {
        let integer = self.value.get_ref().as_integer();
        let number = integer.and_then(|integer| u64::from_str_radix(integer.as_str(), integer.radix()).ok());
        let most = u64::MAX >> (64 - 8 * size_of::<T>());
        number
            .and_then(|number| number.try_into().ok())
            .map_or_else(|| self.expected(&format!("a whole number from 0 to {most}, without quotes")), Ok)
    }

    /// Text in quotes, such as `example`.
    pub fn word<T>(
        self,
        example: &str,
        parse: impl FnOnce(&str) -> std::result::Result<T, String>,
    ) -> Result<T> {
        match self.value.get_ref().as_str() {
            Some(text) => parse(text).or_else(|cause| mistake(self.at(), cause)),
            None => self.expected(&format!("text in quotes, such as \"{example}\"")),
        }
    }

    /// A list of points and ranges, or a single one, as a word with a bit for each.
    pub fn points(self) -> Result<u16> {
        let point = |value| Self { value, ..self }.word("IO_10", words::parse_points);
        let Some(list) = self.value.get_ref().as_array() else { return point(self.value) };
        list.iter().try_fold(0, |points, item| match point(item)? {
            more if points & more == 0 => Ok(points | more),
            more => mistake(
                item.span().start,
                format!("{} is listed twice", words::point_names(points & more)[0]),
            ),
        })
    }
}
