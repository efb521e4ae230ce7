# shellcheck shell=bash disable=SC2154
# Finds or installs Firefox and WebKit with their WebDriver servers, for tests/engines/.

geckodriver_version=0.36.0

have_firefox() { have firefox || have firefox-esr; }
have_webkit() { have WebKitWebDriver && have xvfb-run; }

# Fails if it cannot provide both.
find_engines() {
  have_firefox || { can_apt && apt_install firefox-esr; } || return 1
  have_webkit || { can_apt && apt_install webkit2gtk-driver xvfb xauth; } || return 1
  have geckodriver || use_program geckodriver $geckodriver_version ||
    compile_program geckodriver $geckodriver_version geckodriver --locked
}
