//! Finds the comments that describe an assignment or a component.

use super::Parser;
use super::lexer::Token;
use crate::model::Docs;

impl Parser {
    /// The comments between token `index` and the one before it.
    fn comments_before(&self, index: usize) -> &[Token] {
        let (comments, tokens) = (&self.file.comments, &self.file.tokens);
        let upto = |index: usize| comments.partition_point(|comment| comment.span.start < tokens[index].span.start);
        &comments[index.checked_sub(1).map_or(0, upto)..upto(index)]
    }

    /// How many of those start on the line of the token before, and so describe that.
    fn trailing_count(&self, index: usize) -> usize {
        let line = index.checked_sub(1).map(|previous| self.file.tokens[previous].last_line);
        self.comments_before(index).iter().take_while(|comment| Some(comment.first_line) == line).count()
    }

    /// The block of comments right above the next token. One empty line may part them.
    pub(super) fn leading_docs(&self) -> Docs {
        let comments = &self.comments_before(self.at)[self.trailing_count(self.at)..];
        if comments.last().is_none_or(|last| last.last_line + 2 < self.token(0).first_line) {
            return Docs::new();
        }
        let gap = comments.windows(2).rposition(|pair| pair[0].last_line + 1 < pair[1].first_line);
        self.lines(&comments[gap.map_or(0, |at| at + 1)..])
    }

    /// The comments that follow the last token taken on its line, or the comma after it.
    pub(super) fn trailing_docs(&self) -> Docs {
        let mut docs = self.docs_after(self.at - 1);
        if self.is(",") {
            docs.extend(self.docs_after(self.at));
        }
        docs
    }

    /// The comment after the first opening brace since token `start`.
    pub(super) fn opening_docs(&self, start: usize) -> Docs {
        let is_brace = |&index: &usize| &self.file.text[self.file.tokens[index].span.range()] == "{";
        (start..self.at).find(is_brace).map(|brace| self.docs_after(brace)).unwrap_or_default()
    }

    fn docs_after(&self, index: usize) -> Docs {
        self.lines(&self.comments_before(index + 1)[..self.trailing_count(index + 1)])
    }

    fn lines(&self, comments: &[Token]) -> Docs {
        let mut docs = Docs::new();
        for line in comments.iter().flat_map(|comment| content(&self.file.text[comment.span.range()])) {
            if line.contains(char::is_alphanumeric) {
                docs.push(line.to_owned());
            } else if docs.last().is_some_and(|last| !last.is_empty()) {
                docs.push(String::new());
            }
        }
        docs.pop_if(|last| last.is_empty());
        docs
    }
}

/// The lines of a comment, without its delimiters and decoration.
fn content(comment: &str) -> impl Iterator<Item = &str> {
    let inner = match comment.strip_prefix("/*") {
        Some(block) => block.trim_end_matches('/').trim_end_matches('*'),
        None => comment.trim_matches('-'),
    };
    inner.lines().map(|line| line.trim().trim_start_matches('*').trim())
}
