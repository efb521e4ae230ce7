//! Elements whose text, attributes and children follow Leptos signals.
//!
//! `view!` compiles its own code for each closure and each shape of markup. These few functions are
//! compiled once; `docs/architecture.md` says what that saves.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use leptos::prelude::*;
use leptos::reactive::graph::{Subscriber, ToAnySubscriber};
use wasm_bindgen::closure::Closure;
use wasm_bindgen::{JsCast, JsValue, UnwrapThrowExt};
use web_sys::{Element, Event, EventTarget, Node};

use super::{browser, patch};

/// Text that is worked out again when a signal that it reads changes.
pub type Words = Rc<dyn Fn() -> String>;

/// An element, or several side by side.
#[derive(Clone)]
pub struct View(pub Element);

pub fn fixed(text: &str) -> Words {
    let text = text.to_owned();
    Rc::new(move || text.clone())
}

/// `true`, or nothing: the value of an attribute that is either there or not.
pub fn flag(is_set: bool) -> String {
    if is_set { "true" } else { "" }.into()
}

/// From a tag and its classes, such as `section card summary`.
pub fn el(tag_and_classes: &str) -> View {
    let (tag, classes) = tag_and_classes.split_once(' ').unwrap_or((tag_and_classes, ""));
    View(document().create_element(tag).unwrap_throw()).attr("class", classes)
}

/// Children without an element around them.
pub fn group() -> View {
    View(document().create_document_fragment().unchecked_into())
}

/// Runs `end` when the view that is being built goes away.
pub fn at_end(end: Box<dyn FnOnce()>) {
    let kept = StoredValue::new_local(Some(end));
    on_cleanup(move || {
        kept.try_update_value(Option::take).flatten().into_iter().for_each(|end| end())
    });
}

/// Runs now, and again whenever a signal that it read changes.
pub fn effect(mut run: Box<dyn FnMut()>) {
    let mut has_run = false;
    urgent_effect(Box::new(move || match std::mem::replace(&mut has_run, true) && IS_HELD.get() {
        true => RELEASED.with(ArcTrigger::track),
        false => run(),
    }));
}

/// Makes all but the urgent effects wait until the next frame has been painted.
pub fn hold_for_a_frame() {
    if !IS_HELD.replace(true) {
        browser::after_paint(Rc::new(|| {
            IS_HELD.set(false);
            RELEASED.with(ArcTrigger::notify);
        }));
    }
}

fn urgent_effect(mut run: Box<dyn FnMut()>) {
    let effect = RenderEffect::new(move |_| run());
    // A source that never changes would otherwise hold on to every effect that has read it.
    at_end(Box::new(move || {
        let subscriber = effect.to_any_subscriber();
        subscriber.clear_sources(&subscriber);
    }));
}

/// A value on the page, and how to bring it up to date. It is emptied when its view goes away.
type Binding = Rc<RefCell<Option<Box<dyn FnMut()>>>>;

thread_local! {
    /// In the order that they were made, so a parent comes before the children that it may remove.
    static BINDINGS: RefCell<Vec<Binding>> = const { RefCell::new(Vec::new()) };
    static IS_HELD: Cell<bool> = const { Cell::new(false) };
    static RELEASED: ArcTrigger = ArcTrigger::new();
    static ADDED: ArcTrigger = ArcTrigger::new();
}

/// Starts the one effect that keeps every binding up to date. Checking them all is several times
/// quicker than waking an effect for each.
pub fn start_bindings() {
    effect(Box::new(|| {
        ADDED.with(ArcTrigger::track);
        BINDINGS.with_borrow_mut(|all| all.retain(|binding| binding.borrow().is_some()));
        // A binding may add others, which are then checked too, and so read under this effect.
        let mut index = 0;
        while let Some(binding) = BINDINGS.with_borrow(|all| all.get(index).cloned()) {
            binding.borrow_mut().iter_mut().for_each(|check| check());
            index += 1;
        }
    }));
}

/// Calls `apply` with the text now, and whenever it differs from the last. `words` must be cheap.
pub fn follow(words: Words, apply: Box<dyn FnMut(&str)>) {
    let binding = Binding::default();
    BINDINGS.with_borrow_mut(|all| all.push(binding.clone()));
    let mut check = on_change(words, apply);
    untrack(&mut check);
    binding.replace(Some(check));
    ADDED.with(ArcTrigger::notify);
    at_end(Box::new(move || drop(binding.take())));
}

fn on_change(words: Words, mut apply: Box<dyn FnMut(&str)>) -> Box<dyn FnMut()> {
    let mut last = None;
    Box::new(move || {
        let now = words();
        if last.as_ref() != Some(&now) {
            untrack(|| apply(&now));
            last = Some(now);
        }
    })
}

pub fn listen(target: &EventTarget, name: &'static str, handle: Box<dyn Fn(Event)>) {
    let callback = Closure::<dyn Fn(Event)>::new(move |event| untrack(|| handle(event)));
    let target = target.clone();
    let _ = target.add_event_listener_with_callback(name, callback.as_ref().unchecked_ref());
    at_end(Box::new(move || {
        let _ = target.remove_event_listener_with_callback(name, callback.as_ref().unchecked_ref());
    }));
}

/// Builds a view under `owner`, in place of all that it owned.
fn rebuild(owner: &Owner, build: &dyn Fn() -> View) -> View {
    owner.with_cleanup(|| untrack(build))
}

impl View {
    /// An empty value leaves the attribute out.
    pub fn attr(self, name: &str, value: &str) -> Self {
        let _ = match value {
            "" => self.0.remove_attribute(name),
            _ => self.0.set_attribute(name, value),
        };
        self
    }

    pub fn bind(self, name: &'static str, value: Words) -> Self {
        let own = self.clone();
        follow(value, Box::new(move |value| drop(own.clone().attr(name, value))));
        self
    }

    pub fn get(&self, property: &str) -> JsValue {
        js_sys::Reflect::get(&self.0, &property.into()).unwrap_or_default()
    }

    pub fn set(&self, property: &str, value: JsValue) {
        // Setting an input's value moves its caret, even to the same text.
        if self.get(property) != value {
            let _ = js_sys::Reflect::set(&self.0, &property.into(), &value);
        }
    }

    pub fn value(&self) -> String {
        self.get("value").as_string().unwrap_or_default()
    }

    pub fn bind_value(self, value: Words) -> Self {
        let own = self.clone();
        follow(value, Box::new(move |value| own.set("value", value.into())));
        self
    }

    pub fn text(self, text: &str) -> Self {
        let _ = self.0.append_with_str_1(text);
        self
    }

    pub fn words(self, words: Words) -> Self {
        let node: Node = document().create_text_node("").into();
        let _ = self.0.append_child(&node);
        follow(words, Box::new(move |text| node.set_node_value(Some(text))));
        self
    }

    /// All its content, as markup. Any text in it must have been [escaped](crate::text::escaped).
    pub fn html(self, html: Words) -> Self {
        let own = self.0.clone();
        effect(on_change(html, Box::new(move |html| patch::set_html(&own, html))));
        self
    }

    /// The same, even while [the rest waits](hold_for_a_frame).
    pub fn urgent_html(self, html: Words) -> Self {
        let own = self.0.clone();
        urgent_effect(on_change(html, Box::new(move |html| patch::set_html(&own, html))));
        self
    }

    pub fn with(self, child: Self) -> Self {
        let _ = self.0.append_child(&child.0);
        self
    }

    pub fn all(self, children: impl IntoIterator<Item = Self>) -> Self {
        children.into_iter().fold(self, Self::with)
    }

    pub fn on(self, name: &'static str, handle: impl Fn(Event) + 'static) -> Self {
        listen(&self.0, name, Box::new(handle));
        self
    }

    /// Gives the control's value to `handle` at each such event.
    pub fn on_value(self, name: &'static str, handle: impl Fn(String) + 'static) -> Self {
        self.on_any_value(name, Box::new(handle))
    }

    fn on_any_value(self, name: &'static str, handle: Box<dyn Fn(String)>) -> Self {
        let own = self.clone();
        self.on(name, move |_| handle(own.value()))
    }

    /// Children that are built anew when `key` changes. There are none while it is empty.
    pub fn keyed(self, key: Words, build: impl Fn() -> Self + 'static) -> Self {
        self.keyed_by(key, Box::new(build))
    }

    /// Children that are there while `holds` does.
    pub fn when(
        self,
        holds: impl Fn() -> bool + 'static,
        build: impl Fn() -> Self + 'static,
    ) -> Self {
        self.keyed(Rc::new(move || flag(holds())), build)
    }

    fn keyed_by(self, key: Words, build: Box<dyn Fn() -> Self>) -> Self {
        let (owner, start, end) = (Owner::new(), self.marker(), self.marker());
        let replace = move |key: &str| {
            let view = rebuild(&owner, &|| if key.is_empty() { group() } else { build() });
            while let Some(old) = start.next_sibling().filter(|node| *node != *end) {
                old.unchecked_into::<Element>().remove();
            }
            let _ = end.before_with_node_1(&view.0);
        };
        follow(key, Box::new(replace));
        self
    }

    /// One element for each index below `count`. Those that stay are not built again.
    pub fn repeated(
        self,
        count: Box<dyn Fn() -> usize>,
        build: Box<dyn Fn(usize) -> Self>,
    ) -> Self {
        // Owners are used again, because their parent remembers each one.
        let (parent, end, mut owners, mut shown) = (Owner::new(), self.marker(), vec![], vec![]);
        effect(Box::new(move || {
            let count = count();
            while shown.len() > count {
                rebuild(&owners[shown.len() - 1], &group);
                shown.pop().iter().for_each(Element::remove);
            }
            for index in shown.len()..count {
                if index == owners.len() {
                    owners.push(parent.child());
                }
                let view = rebuild(&owners[index], &|| build(index));
                let _ = end.before_with_node_1(&view.0);
                shown.push(view.0);
            }
        }));
        self
    }

    /// An empty text node that keeps a place. It is typed for the methods that both kinds have.
    fn marker(&self) -> Element {
        let marker: Element = document().create_text_node("").unchecked_into();
        let _ = self.0.append_child(&marker);
        marker
    }
}
