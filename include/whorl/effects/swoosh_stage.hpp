// The same as stages/swoosh_stage.hpp.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/stages/swoosh_stage.hpp"

#include "whorl/core/macros_pop.hpp"
