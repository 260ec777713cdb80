//! Lets one function span many requests.
//!
//! A machine borrows its program, which borrows its source, so no struct can keep them between
//! requests. An `async` function can: it stops where it needs the page, and a reply resumes it.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use serde_json::Value;

use super::Failure;

type Outcome = Result<Value, Failure>;

/// The function's end of a conversation.
pub struct Mailbox<Reply> {
    outgoing: Cell<Value>,
    incoming: Cell<Option<Reply>>,
}

impl<Reply> Mailbox<Reply> {
    /// Answers the present request with `message`, and waits for the next.
    pub async fn exchange(&self, message: Value) -> Reply {
        self.outgoing.set(message);
        poll_fn(|_| self.incoming.take().map_or(Poll::Pending, Poll::Ready)).await
    }
}

pub struct Conversation<Reply> {
    mailbox: Rc<Mailbox<Reply>>,
    /// Absent once it has returned.
    function: Option<Pin<Box<dyn Future<Output = Outcome>>>>,
}

impl<Reply> Conversation<Reply> {
    pub fn new<F>(function: impl FnOnce(Rc<Mailbox<Reply>>) -> F) -> Self
    where
        F: Future<Output = Outcome> + 'static,
    {
        let mailbox = Rc::new(Mailbox { outgoing: Cell::default(), incoming: Cell::new(None) });
        Self { function: Some(Box::pin(function(mailbox.clone()))), mailbox }
    }

    /// The function's next message, or what it returns. The first call has nothing to reply to.
    pub fn go_on(&mut self, reply: Option<Reply>) -> Outcome {
        let over = || Failure::Fault("the run is over".to_owned());
        let function = self.function.as_mut().ok_or_else(over)?;
        self.mailbox.incoming.set(reply);
        match function.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Pending => Ok(self.mailbox.outgoing.take()),
            Poll::Ready(outcome) => {
                self.function = None;
                outcome
            }
        }
    }
}
