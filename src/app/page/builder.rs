//! The page that turns a supplier's table into a snippet.

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::Blob;

use crate::app::background::{Background, Failure};
use crate::app::browser::{self, address, clipboard, files};
use crate::app::controls::{Button, Checkbox, Hint, Notes, OptionGroup, Select};
use crate::app::inputs::SourcePicker;
use crate::app::state::App;
use crate::embed::builder::{Built, Look, words};
use crate::text::Locale;
use crate::worker::{Reply, Request};

const USUAL_ACCENT: &str = "#0b62a4";

#[component]
pub fn Builder() -> impl IntoView {
    let (app, work) = (App::provide_for_view(), Background::new());
    browser::load_script("embed.js");
    window().scroll_to_with_x_and_y(0.0, 0.0);
    let (built, refusal) = (RwSignal::new(None::<Built>), RwSignal::new(None));
    // With the units that it was given in: changing the page's must not change its figures.
    let source = RwSignal::new_local(None);
    let on_source = Callback::new(move |file: Blob| source.set(Some((file, app.now().units))));
    Effect::new(move || {
        let (locale, Some((file, units))) = (app.locale.get(), source.get()) else { return };
        work.start(Request::Tools(Locale { units, ..locale }), Some(file), move |reply| {
            let outcome = match reply {
                Ok(Reply::Tools(outcome)) => outcome,
                other => Err(Failure::of(other).message(locale)),
            };
            refusal.set(outcome.as_ref().err().cloned());
            built.set(outcome.ok());
        });
    });
    let sample = move || app.now().say(words::SAMPLE);
    let try_sample =
        move || files::blob(sample(), "text/csv").into_iter().for_each(|own| on_source.run(own));
    let notes = Signal::derive(move || built.get().map(|own| own.notes).unwrap_or_default());
    let choices = Choices {
        calculator: RwSignal::default(),
        accent: RwSignal::new(USUAL_ACCENT.into()),
        compact: RwSignal::new(true),
    };
    view! {
        <main class="builder">
            <h2>{app.say(words::TITLE)}</h2>
            <p>{app.say(words::ABOUT)}</p>
            <section class="card stack">
                <h3>{app.say(words::TABLE)}</h3>
                <Hint text=words::TABLE_HINT />
                <div class="buttons">
                    <Button label=app.say(words::TRY_SAMPLE) on_click=try_sample />
                    <Button
                        label=app.say(words::DOWNLOAD_SAMPLE)
                        on_click=move || _ = app.download("tools", "csv", sample())
                    />
                </div>
                <SourcePicker reading=work on_source refusal />
                <Notes notes />
            </section>
            <Show when=move || built.read().is_some()>
                <Outcome built choices />
            </Show>
        </main>
    }
}

/// They outlast a table that is refused.
#[derive(Clone, Copy)]
struct Choices {
    calculator: RwSignal<String>,
    accent: RwSignal<String>,
    compact: RwSignal<bool>,
}

#[component]
fn Outcome(built: RwSignal<Option<Built>>, choices: Choices) -> impl IntoView {
    let (app, Choices { calculator, accent, compact }) = (App::get(), choices);
    let offered =
        move || built.read().as_ref().map(|own| own.kind.calculators()).unwrap_or_default();
    let look = Memo::new(move |_| {
        let all = offered();
        let calculator = *all.iter().find(|own| own.id == *calculator.read()).or(all.first())?;
        Some(Look {
            calculator,
            locale: app.locale.get(),
            accent: accent.get(),
            compact: compact.get(),
        })
    });
    let groups = Signal::derive(move || {
        let locale = app.locale.get();
        OptionGroup::only(
            offered().into_iter().map(|own| (own.id.into(), locale.say(own.name).into())),
        )
    });
    let chosen = Signal::derive(move || look.get().map_or("", |own| own.calculator.id).into());
    let element = Memo::new(move |_| Some(built.get()?.element(&look.get()?)));
    let snippet = move || Some(built.get()?.snippet(&look.get()?, &address::folder()));
    let copy = move || {
        let text = snippet().unwrap_or_default();
        spawn_local(async move {
            app.tell(
                if clipboard::copy(&text).await { words::COPIED } else { words::NOT_COPIED },
                &[],
            );
        });
    };
    view! {
        <section class="card stack">
            <h3>{app.say(words::PREVIEW)}</h3>
            <Hint text=words::PREVIEW_HINT />
            <div class="looks">
                <label>
                    {app.say(words::CALCULATOR)}
                    <Select
                        id="built-calculator".into()
                        groups
                        chosen
                        on_change=Callback::new(move |id| calculator.set(id))
                    />
                </label>
                <label>
                    {app.say(words::ACCENT)}
                    <input
                        type="color"
                        prop:value=accent
                        on:change:target=move |event| accent.set(event.target().value())
                    />
                </label>
                <Checkbox
                    label=app.say(words::COMPACT)
                    is_set=compact.into()
                    on_change=Callback::new(move |is_set| compact.set(is_set))
                />
            </div>
            // The very markup of the snippet, in which the supplier's text is escaped.
            <div class="preview" inner_html=move || element.get().unwrap_or_default() />
        </section>
        <section class="card stack">
            <h3 id="snippet-title">{app.say(words::SNIPPET)}</h3>
            <textarea
                readonly
                rows="12"
                aria-labelledby="snippet-title"
                prop:value=move || snippet().unwrap_or_default()
            />
            <div class="buttons">
                <Button class="primary" label=app.say(words::COPY) on_click=copy />
            </div>
        </section>
    }
}
