#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
#include <doctest/doctest.h>

#include <whorl/io/golden.hpp>

#include "draw_sonar.hpp"

TEST_CASE("the sonar has not changed") {
  WHORL_CHECK_GOLDEN("sonar.png", draw_sonar<whorl::WideLanes>(3.5));
}

TEST_CASE("the golden image would notice") {
  CHECK_FALSE(whorl::compare_with_golden("sonar.png", draw_sonar<whorl::WideLanes>(3.6)));
}
