//! A coroutine, which lets one function span many requests from the page.
//!
//! A machine borrows its program, which borrows its source, so no struct can keep them between
//! requests. An `async` function can: it suspends when it needs the page, and a reply resumes it.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use serde_json::Value;

use super::RequestFailure;

type RequestResult = Result<Value, RequestFailure>;

/// The channel through which a [`Coroutine`] sends messages to the page and receives replies.
pub struct Mailbox<Reply> {
    outgoing: Cell<Value>,
    incoming: Cell<Option<Reply>>,
}

impl<Reply> Mailbox<Reply> {
    /// Answers the current request with `message`, and waits for the page's next reply.
    pub async fn exchange(&self, message: Value) -> Reply {
        self.outgoing.set(message);
        poll_fn(|_| self.incoming.take().map_or(Poll::Pending, Poll::Ready)).await
    }
}

pub struct Coroutine<Reply> {
    mailbox: Rc<Mailbox<Reply>>,
    /// The suspended function. `None` once it has returned.
    function: Option<Pin<Box<dyn Future<Output = RequestResult>>>>,
}

impl<Reply> Coroutine<Reply> {
    pub fn new<F>(function: impl FnOnce(Rc<Mailbox<Reply>>) -> F) -> Self
    where
        F: Future<Output = RequestResult> + 'static,
    {
        let mailbox = Rc::new(Mailbox { outgoing: Cell::default(), incoming: Cell::new(None) });
        Self { function: Some(Box::pin(function(mailbox.clone()))), mailbox }
    }

    /// Runs the function until its next message or its return. `reply` is `None` on the first call.
    pub fn resume(&mut self, reply: Option<Reply>) -> RequestResult {
        let over = || RequestFailure::BadRequest("the run is over".to_owned());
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
