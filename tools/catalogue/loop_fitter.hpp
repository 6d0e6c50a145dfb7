// Adjusts an effect's rates and periods so that all of them fit a whole number of times in a loop.
#pragma once

#include "catalogue/effect.hpp"

namespace whorl::tool {

class LoopFitter {
 public:
  LoopFitter(const Effect& effect, Words& params, double seconds)
      : effect_(effect), params_(params), seconds_(seconds) {}

  double get(const std::string& name) const;
  void set(const std::string& name, double value, std::size_t component = 0);

  /// Fits a parameter that makes `turns` turns per second per unit. A slow one may come to rest.
  void rate(const std::string& name, double turns = 1.0);

  /// Like `rate`, but what moved keeps moving.
  void main_rate(const std::string& name);

  /// Fits a duration in seconds, and gives how often it now passes in the loop. 0 stays 0.
  int period(const std::string& name);

  /// Fits a duration, and makes `variations` come round with the loop.
  void varied_period(const std::string& name);

  /// A phrase for each change, such as "speed 0.3 to 0.25".
  std::vector<std::string> changes;

 private:
  const Effect& effect_;
  Words& params_;
  double seconds_;
};

}  // namespace whorl::tool
