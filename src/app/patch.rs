//! Brings an element's content to new markup by changing only what differs. The browser then keeps
//! the style and layout of the rest, and so does a selection or a scroll position.

use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

pub fn set_html(element: &Element, html: &str) {
    match document().create_element(&element.local_name()) {
        Ok(new) if element.has_child_nodes() => {
            new.set_inner_html(html);
            children(element, &new);
        }
        _ => element.set_inner_html(html),
    }
}

fn children(parent: &Node, wanted: &Node) {
    let (mut old, mut new) = (parent.first_child(), wanted.first_child());
    while old.is_some() || new.is_some() {
        let next = [&old, &new].map(|node| node.as_ref().and_then(Node::next_sibling));
        let _ = match (&old, &new) {
            (Some(old), Some(new)) if patch(old, new) => None,
            (Some(old), Some(new)) => parent.replace_child(new, old).ok(),
            (Some(old), None) => parent.remove_child(old).ok(),
            (None, new) => new.as_ref().and_then(|new| parent.append_child(new).ok()),
        };
        [old, new] = next;
    }
}

/// False if `old` must be replaced.
fn patch(old: &Node, new: &Node) -> bool {
    if old.is_equal_node(Some(new)) {
        return true;
    } else if old.node_name() != new.node_name() {
        return false;
    } else if old.node_type() == Node::TEXT_NODE {
        old.set_node_value(new.node_value().as_deref());
        return true;
    }
    let (own, wanted) = (old.unchecked_ref::<Element>(), new.unchecked_ref::<Element>());
    let names = wanted.get_attribute_names();
    if own.get_attribute_names().length() != names.length() {
        return false;
    }
    for name in names.iter().filter_map(|name| name.as_string()) {
        match (own.get_attribute(&name), wanted.get_attribute(&name)) {
            (Some(before), Some(now)) if before == now => {}
            (Some(_), Some(now)) => drop(own.set_attribute(&name, &now)),
            _ => return false,
        }
    }
    children(old, new);
    true
}
