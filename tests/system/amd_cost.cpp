// `amd_cost VERTEX.spv FRAGMENT.spv` prints "registers instructions lookups scratch" for the
// fragment shader, from Mesa's compiler for AMD's RDNA 2. It needs no GPU. Binding 0 is a uniform
// block, and the rest are textures.
#include <vulkan/vulkan.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <iostream>
#include <map>
#include <stdexcept>
#include <vector>

#include "whorl/io/file.hpp"

namespace {

void check(VkResult result, const std::string& what) {
  if (result != VK_SUCCESS) throw std::runtime_error("cannot " + what);
}

/// A zeroed Vulkan struct of this type.
template <class Info>
Info blank(VkStructureType type) {
  Info info{};
  info.sType = type;
  return info;
}

VkPhysicalDevice find_amd_compiler() {
  setenv("RADV_FORCE_FAMILY", "navi21", 1);
  auto application = blank<VkApplicationInfo>(VK_STRUCTURE_TYPE_APPLICATION_INFO);
  application.apiVersion = VK_API_VERSION_1_3;
  auto info = blank<VkInstanceCreateInfo>(VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO);
  info.pApplicationInfo = &application;
  VkInstance instance = nullptr;
  check(vkCreateInstance(&info, nullptr, &instance), "start Vulkan");
  std::uint32_t count = 16;
  std::vector<VkPhysicalDevice> devices(count);
  check(vkEnumeratePhysicalDevices(instance, &count, devices.data()), "list the devices");
  for (std::uint32_t i = 0; i < count; ++i) {
    VkPhysicalDeviceProperties properties;
    vkGetPhysicalDeviceProperties(devices[i], &properties);
    if (properties.vendorID == 0x1002) return devices[i];
  }
  throw std::runtime_error("Mesa's RADV driver is missing");
}

VkDevice make_device() {
  auto statistics = blank<VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR>(
      VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_EXECUTABLE_PROPERTIES_FEATURES_KHR);
  statistics.pipelineExecutableInfo = VK_TRUE;
  const float priority = 1.0f;
  auto queue = blank<VkDeviceQueueCreateInfo>(VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO);
  queue.queueCount = 1;
  queue.pQueuePriorities = &priority;
  const char* extension = VK_KHR_PIPELINE_EXECUTABLE_PROPERTIES_EXTENSION_NAME;
  auto info = blank<VkDeviceCreateInfo>(VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO);
  info.pNext = &statistics;
  info.queueCreateInfoCount = info.enabledExtensionCount = 1;
  info.pQueueCreateInfos = &queue;
  info.ppEnabledExtensionNames = &extension;
  VkDevice device = nullptr;
  check(vkCreateDevice(find_amd_compiler(), &info, nullptr, &device), "make a device");
  return device;
}

VkPipelineLayout make_layout(VkDevice device) {
  std::vector<VkDescriptorSetLayoutBinding> bindings;
  for (std::uint32_t i = 0; i < 16; ++i) {
    bindings.push_back(
        {i, i == 0 ? VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER : VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
         1, VK_SHADER_STAGE_FRAGMENT_BIT, nullptr});
  }
  auto set_info =
      blank<VkDescriptorSetLayoutCreateInfo>(VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO);
  set_info.bindingCount = static_cast<std::uint32_t>(bindings.size());
  set_info.pBindings = bindings.data();
  VkDescriptorSetLayout set = nullptr;
  check(vkCreateDescriptorSetLayout(device, &set_info, nullptr, &set), "lay the bindings out");
  auto info = blank<VkPipelineLayoutCreateInfo>(VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO);
  info.setLayoutCount = 1;
  info.pSetLayouts = &set;
  VkPipelineLayout layout = nullptr;
  check(vkCreatePipelineLayout(device, &info, nullptr, &layout), "lay the pipeline out");
  return layout;
}

VkPipelineShaderStageCreateInfo load_stage(VkDevice device, VkShaderStageFlagBits kind,
                                           const std::string& path) {
  const whorl::Result<std::string> file = whorl::read_file(path);
  if (!file) throw std::runtime_error(file.error);
  std::vector<std::uint32_t> words(file.value.size() / 4);
  std::memcpy(words.data(), file.value.data(), words.size() * 4);
  auto info = blank<VkShaderModuleCreateInfo>(VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO);
  info.codeSize = words.size() * 4;
  info.pCode = words.data();
  auto stage =
      blank<VkPipelineShaderStageCreateInfo>(VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO);
  stage.stage = kind;
  stage.pName = "main";
  check(vkCreateShaderModule(device, &info, nullptr, &stage.module), "load " + path);
  return stage;
}

/// Triangles into one target of half floats, with nothing else switched on.
VkPipeline make_pipeline(VkDevice device, const VkPipelineShaderStageCreateInfo (&stages)[2]) {
  const VkFormat format = VK_FORMAT_R16G16B16A16_SFLOAT;
  auto target =
      blank<VkPipelineRenderingCreateInfo>(VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO);
  target.colorAttachmentCount = 1;
  target.pColorAttachmentFormats = &format;
  const auto input = blank<VkPipelineVertexInputStateCreateInfo>(
      VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO);
  auto assembly = blank<VkPipelineInputAssemblyStateCreateInfo>(
      VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO);
  assembly.topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
  const VkViewport viewport{0.0f, 0.0f, 64.0f, 64.0f, 0.0f, 1.0f};
  const VkRect2D scissor{{0, 0}, {64, 64}};
  const VkPipelineViewportStateCreateInfo view{
      VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO, nullptr, 0, 1, &viewport, 1, &scissor};
  auto raster = blank<VkPipelineRasterizationStateCreateInfo>(
      VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO);
  raster.lineWidth = 1.0f;
  auto samples = blank<VkPipelineMultisampleStateCreateInfo>(
      VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO);
  samples.rasterizationSamples = VK_SAMPLE_COUNT_1_BIT;
  VkPipelineColorBlendAttachmentState every_channel{};
  every_channel.colorWriteMask = 15;
  auto blend = blank<VkPipelineColorBlendStateCreateInfo>(
      VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO);
  blend.attachmentCount = 1;
  blend.pAttachments = &every_channel;

  auto info = blank<VkGraphicsPipelineCreateInfo>(VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO);
  info.pNext = &target;
  info.flags = VK_PIPELINE_CREATE_CAPTURE_STATISTICS_BIT_KHR |
               VK_PIPELINE_CREATE_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR;
  info.stageCount = 2;
  info.pStages = stages;
  info.pVertexInputState = &input;
  info.pInputAssemblyState = &assembly;
  info.pViewportState = &view;
  info.pRasterizationState = &raster;
  info.pMultisampleState = &samples;
  info.pColorBlendState = &blend;
  info.layout = make_layout(device);
  VkPipeline pipeline = nullptr;
  check(vkCreateGraphicsPipelines(device, nullptr, 1, &info, nullptr, &pipeline), "compile");
  return pipeline;
}

/// The statistics do not count them, so they are counted in the compiler's last listing.
std::uint64_t count_lookups(VkDevice device, const VkPipelineExecutableInfoKHR& part) {
  const auto read = reinterpret_cast<PFN_vkGetPipelineExecutableInternalRepresentationsKHR>(
      vkGetDeviceProcAddr(device, "vkGetPipelineExecutableInternalRepresentationsKHR"));
  std::uint32_t count = 8;
  std::vector listings(count,
                       blank<VkPipelineExecutableInternalRepresentationKHR>(
                           VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_INTERNAL_REPRESENTATION_KHR));
  check(read(device, &part, &count, listings.data()), "list the listings");
  const auto listing = std::ranges::find_if(
      listings, [](const auto& one) { return std::string_view(one.name) == "ACO IR"; });
  if (listing == listings.end()) throw std::runtime_error("the compiler is not ACO");
  std::string text(listing->dataSize, '\0');
  listing->pData = text.data();
  check(read(device, &part, &count, listings.data()), "read the listing");
  std::uint64_t lookups = 0;
  for (std::size_t at = 0; (at = text.find(" = image_", at + 1)) != std::string::npos;)
    lookups += text.compare(at, 12, " = image_get") != 0 ? 1u : 0u;
  return lookups;
}

std::map<std::string, std::uint64_t> fragment_statistics(VkDevice device, VkPipeline pipeline) {
  const auto list = reinterpret_cast<PFN_vkGetPipelineExecutablePropertiesKHR>(
      vkGetDeviceProcAddr(device, "vkGetPipelineExecutablePropertiesKHR"));
  const auto read = reinterpret_cast<PFN_vkGetPipelineExecutableStatisticsKHR>(
      vkGetDeviceProcAddr(device, "vkGetPipelineExecutableStatisticsKHR"));
  const VkPipelineInfoKHR whole{VK_STRUCTURE_TYPE_PIPELINE_INFO_KHR, nullptr, pipeline};
  std::uint32_t count = 8;
  std::vector parts(count, blank<VkPipelineExecutablePropertiesKHR>(
                               VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_PROPERTIES_KHR));
  check(list(device, &whole, &count, parts.data()), "list the stages");
  VkPipelineExecutableInfoKHR part{VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_INFO_KHR, nullptr,
                                   pipeline, 0};
  while (parts.at(part.executableIndex).stages != VK_SHADER_STAGE_FRAGMENT_BIT)
    ++part.executableIndex;

  count = 64;
  std::vector rows(count, blank<VkPipelineExecutableStatisticKHR>(
                              VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_STATISTIC_KHR));
  check(read(device, &part, &count, rows.data()), "read the statistics");
  std::map<std::string, std::uint64_t> figures;
  for (std::uint32_t i = 0; i < count; ++i) figures[rows[i].name] = rows[i].value.u64;
  figures["Lookups"] = count_lookups(device, part);
  return figures;
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 3) throw std::runtime_error("usage: amd_cost VERTEX.spv FRAGMENT.spv");
  VkDevice device = make_device();
  const auto figures = fragment_statistics(
      device, make_pipeline(device, {load_stage(device, VK_SHADER_STAGE_VERTEX_BIT, argv[1]),
                                     load_stage(device, VK_SHADER_STAGE_FRAGMENT_BIT, argv[2])}));
  std::cout << figures.at("VGPRs") << ' ' << figures.at("Instructions") << ' '
            << figures.at("Lookups") << ' ' << figures.at("Scratch size") << '\n';
} catch (const std::exception& error) {
  std::cerr << "amd_cost: " << error.what() << '\n';
  return 2;
}
