// A Vulkan driver that is lavapipe, but for two features that it claims to have. Dawn refuses a
// driver that cannot index arrays of images, which the lavapipe of Debian 12 cannot. No shader here
// has such an array.
#include <dlfcn.h>
#include <vulkan/vulkan.h>

#include <cstdint>
#include <string_view>

namespace {

PFN_vkGetPhysicalDeviceFeatures get_features = nullptr;
PFN_vkGetPhysicalDeviceFeatures2 get_features_2 = nullptr;
PFN_vkCreateDevice create_device = nullptr;

template <class Function>
Function in_lavapipe(const char* name) {
  static void* const library = dlopen("libvulkan_lvp.so", RTLD_NOW);
  return reinterpret_cast<Function>(dlsym(library, name));
}

void set_claims(VkPhysicalDeviceFeatures& features, VkBool32 value) {
  features.shaderSampledImageArrayDynamicIndexing = value;
  features.shaderStorageImageArrayDynamicIndexing = value;
}

void get_more_features(VkPhysicalDevice device, VkPhysicalDeviceFeatures* features) {
  get_features(device, features);
  set_claims(*features, VK_TRUE);
}

void get_more_features_2(VkPhysicalDevice device, VkPhysicalDeviceFeatures2* features) {
  get_features_2(device, features);
  set_claims(features->features, VK_TRUE);
}

VkResult create_without_claims(VkPhysicalDevice physical, const VkDeviceCreateInfo* request,
                               const VkAllocationCallbacks* allocator, VkDevice* device) {
  for (auto* part = static_cast<VkBaseOutStructure*>(const_cast<void*>(request->pNext));
       part != nullptr; part = part->pNext) {
    if (part->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2)
      set_claims(reinterpret_cast<VkPhysicalDeviceFeatures2*>(part)->features, VK_FALSE);
  }
  return create_device(physical, request, allocator, device);
}

template <class Function>
PFN_vkVoidFunction replaced(PFN_vkVoidFunction theirs, Function& kept, Function ours) {
  kept = reinterpret_cast<Function>(theirs);
  return reinterpret_cast<PFN_vkVoidFunction>(ours);
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): Vulkan's loader looks for these names.
extern "C" VkResult vk_icdNegotiateLoaderICDInterfaceVersion(std::uint32_t* version) {
  return in_lavapipe<VkResult (*)(std::uint32_t*)>(__func__)(version);
}

extern "C" PFN_vkVoidFunction vk_icdGetInstanceProcAddr(VkInstance instance, const char* name) {
  const PFN_vkVoidFunction theirs =
      in_lavapipe<PFN_vkGetInstanceProcAddr>(__func__)(instance, name);
  const std::string_view wanted = name;
  if (theirs == nullptr) return nullptr;
  if (wanted == "vkGetPhysicalDeviceFeatures")
    return replaced(theirs, get_features, get_more_features);
  if (wanted.starts_with("vkGetPhysicalDeviceFeatures2"))
    return replaced(theirs, get_features_2, get_more_features_2);
  return wanted == "vkCreateDevice" ? replaced(theirs, create_device, create_without_claims)
                                    : theirs;
}
// NOLINTEND(readability-identifier-naming)
